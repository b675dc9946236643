// Writes the simulated tables: node data/simulate.mjs
import { writeFileSync } from "node:fs";
import { impedanceExample, lassoExample, regressionExample, sensorExample } from "./examples.mjs";

function write(name, { x, y }, names, first = "y") {
  const cell = (re, im) => `${+re.toFixed(4)}+${+im.toFixed(4)}i`.replace("+-", "-");
  const entry = (i, j) => cell(...x.data.subarray(2 * (i + j * x.rows), 2 * (i + j * x.rows + 1)));
  const row = (i) => [cell(y.re[i], y.im[i]), ...names.map((_, j) => entry(i, j))];
  const lines = [[first, ...names], ...Array.from({ length: x.rows }, (_, i) => row(i))];
  writeFileSync(new URL(name, import.meta.url), lines.map((cells) => `${cells.join(",")}\n`).join(""));
}

write("regression.csv", regressionExample(1000), ["x"]);
write(
  "lasso.csv",
  lassoExample(200, 20),
  Array.from({ length: 20 }, (_, j) => `x${j + 1}`),
);
write("sensors.csv", sensorExample(512), ["s2", "s3", "s4", "s5", "s6"], "s1");

const { f, Z } = impedanceExample(57);
const lines = Array.from(f, (_, i) => `${[f, Z.re, Z.im].map((column) => +column[i].toPrecision(6))}\n`);
writeFileSync(new URL("impedance.csv", import.meta.url), `f,Z_re,Z_im\n${lines.join("")}`);
