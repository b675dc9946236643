import { readFileSync } from "node:fs";
import { join } from "node:path";
import { spectrum } from "@argand/models";
import { expect, test } from "vitest";
import { argand, expectRefusal, scratchFolder, testReferenceCases } from "./argand.ts";

testReferenceCases("spectra");

const SENSORS = "data/sensors.csv";

test("a long input, with lags and leads across its batches, gives what the library gives", () => {
  const x = Array.from({ length: 70_000 }, (_, t) => (t * t) % 1009);
  const args = [
    "spectrum",
    "-",
    "d",
    "--define",
    "d = lead(x, 2) - lag(x) + trend",
    "--segment",
    "50",
    "--json",
  ];
  const { stdout } = argand(args, { input: `x\n${x.join("\n")}\n` });
  const d = x.map((_, t) => x[t + 2] - x[t - 1] + t + 1);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify(spectrum({ d }, { segment: 50 }))));
});

test.each([
  [
    ["spectrum", SENSORS, "s1", "s2"],
    /^frequency,s1\.power,s1\.lower,.*,s1\.s2\.cross,.*,s1\.s2\.phaseUpper$/,
    64,
  ],
  [["cglasso", SENSORS, "--frequency", "0.1"], /^from,to,partialCoherency,.*,significant$/, 15],
  [["cpca", SENSORS], /^component,variance,share,series,loading$/, 36],
  [["cpca", SENSORS, "--components", "2", "--scores-of", SENSORS], /^row,PC1,PC2$/, 512],
])("%j writes its table and its report", (args, heading, rows) => {
  const report = join(scratchFolder(), "report.html");
  const [first, ...rest] = argand([...args, "--csv", "--report", report])
    .stdout.trim()
    .split("\n");
  expect([first, rest.length]).toEqual([expect.stringMatching(heading), rows]);
  expect(readFileSync(report, "utf8").match(/<figure>/g).length).toBeGreaterThan(2);
});

test.each([
  [["spectrum", SENSORS, "--segment", "1024"], 1, ["1,024 rows", "--segment"]],
  [["spectrum", SENSORS, "c", "--define", "c = 1"], 1, ["constant", "after the file"]],
  [["cglasso", SENSORS, "--frequency", "0.6"], 2, ["--frequency 0.6", "Nyquist"]],
])("refuses %j", (args, status, words) => {
  expectRefusal(argand(args), status, words);
});

test("a recording's own rate is the default", () => {
  const cwd = scratchFolder({
    "a.sigmf-meta": JSON.stringify({ global: { "core:datatype": "cf32_le", "core:sample_rate": 8000 } }),
    "a.sigmf-data": Float32Array.from({ length: 256 }, (_, t) => Math.sin(t * t)),
  });
  const json = (...args) => JSON.parse(argand([...args, "--json"], { cwd }).stdout);
  const {
    rate,
    series: [{ name }],
  } = json("spectrum", "a.sigmf-meta");
  expect([rate, json("spectrum", "a.sigmf-meta", "--rate", "2").rate]).toEqual([8000, 2]);
  const graph = json(
    "cglasso",
    "a.sigmf-meta",
    name,
    "w",
    "--define",
    `w = ${name}^2`,
    "--frequency",
    "1010",
  );
  expect(graph.frequency).toBe(1000);
});
