// Writes the simulated tables: node data/simulate.mjs
import { writeFileSync } from "node:fs";
import { impedanceExample, lassoExample, regressionExample, sensorExample } from "./examples.mjs";
import { amplifierRecording, cellSweep, currentRecord } from "./recordings.mjs";

const save = (name, content) => writeFileSync(new URL(name, import.meta.url), content);
const saveRows = (name, rows, separator = ",") =>
  save(name, rows.map((cells) => `${cells.join(separator)}\n`).join(""));
const degrees = (y, x) => (Math.atan2(y, x) * 180) / Math.PI;

function write(name, { x, y }, names, first = "y") {
  const cell = (re, im) => `${+re.toFixed(4)}+${+im.toFixed(4)}i`.replace("+-", "-");
  const entry = (i, j) => cell(...x.data.subarray(2 * (i + j * x.rows), 2 * (i + j * x.rows + 1)));
  const row = (i) => [cell(y.re[i], y.im[i]), ...names.map((_, j) => entry(i, j))];
  const lines = [[first, ...names], ...Array.from({ length: x.rows }, (_, i) => row(i))];
  saveRows(name, lines);
}

write("regression.csv", regressionExample(1000), ["x"]);
write(
  "lasso.csv",
  lassoExample(200, 20),
  Array.from({ length: 20 }, (_, j) => `x${j + 1}`),
);
write("sensors.csv", sensorExample(512), ["s2", "s3", "s4", "s5", "s6"], "s1");

const { f, Z } = impedanceExample(57);
const rows = Array.from(f, (_, i) => [f, Z.re, Z.im].map((column) => +column[i].toPrecision(6)));
saveRows("impedance.csv", [["f", "Z_re", "Z_im"], ...rows]);

const sweep = cellSweep().map(({ f, Z: { re, im } }, point) => {
  const values = [f, re, im, Math.hypot(re, im), degrees(im, re)];
  return ["", point, ...values.map((value) => +value.toPrecision(7))];
});
const gamryHeader = [
  ["EXPLAIN"],
  ["TAG", "EISPOT"],
  ["TITLE", "LABEL", "Simulated cell", "Test &Identifier"],
  ["FREQINIT", "QUANT", "1.00000E+005", "Initial Fre&q. (Hz)"],
  ["FREQFINAL", "QUANT", "1.00000E-001", "Final Fre&q. (Hz)"],
  ["ZCURVE", "TABLE"],
  ["", "Pt", "Freq", "Zreal", "Zimag", "Zmod", "Zphz"],
  ["", "#", "Hz", "ohm", "ohm", "ohm", "deg"],
];
saveRows("cell.DTA", [...gamryHeader, ...sweep], "\t");

const recording = amplifierRecording(8192);
for (const [name, signal] of Object.entries({ drive: "x", amplified: "y" })) {
  const parts = recording.flatMap((sample) => [sample[signal].re, sample[signal].im]);
  save(`${name}.sigmf-data`, Float32Array.from(parts));
  const global = {
    "core:datatype": "cf32_le",
    "core:sample_rate": 80e6,
    "core:version": "1.0.0",
    "core:description": "Simulated",
  };
  const meta = { global, captures: [{ "core:sample_start": 0 }], annotations: [] };
  save(`${name}.sigmf-meta`, `${JSON.stringify(meta, null, 2)}\n`);
}

// The meter writes 999 for the five hours in which it was serviced.
const currents = currentRecord(31 * 24).map(({ re, im }, hour) => {
  const time = new Date(Date.UTC(2024, 2, 1, hour)).toISOString().slice(0, 16).replace("T", " ");
  if (hour >= 346 && hour < 351) return [time, 999, 999];
  return [time, Math.hypot(re, im).toFixed(1), Math.round(degrees(re, im) + 360) % 360];
});
saveRows("mooring.csv", [["time", "speed", "direction"], ...currents]);
