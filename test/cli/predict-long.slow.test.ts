import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { loadModel } from "@argand/models";
import { readCsv } from "@argand/tables/read";
import { expect, onTestFinished, test } from "vitest";
import { argand, ROOT, scratchFolder } from "./argand.ts";

const wave = (k) => Math.sin(k * k).toFixed(6);
const lines = (header, rows, write) =>
  `${header}\n${Array.from({ length: rows }, (_, i) => `${write(i)}\n`).join("")}`;
const series = (rows) =>
  lines("y_re,y_im,x,g,w", rows, (i) => [
    wave(i),
    wave(i + 0.1),
    i % 1023 === 1 ? "NA" : wave(i + 0.2),
    "abc"[i % 3],
    i % 4,
  ]);

function inFolder(files) {
  const cwd = scratchFolder(files);
  function run(...args) {
    const { status, stdout, stderr } = argand(args, { cwd });
    expect(status, stderr).toBe(0);
    return stdout;
  }
  return { cwd, run, model: () => loadModel(readFileSync(join(cwd, "m.json"), "utf8")) };
}

const LAGGED = [
  "y ~ lag(x, 1500) + lag(d, 2) + trend + g + is.na(lag(x))",
  "--define",
  "d = lag(x, 3) * sin(trend)",
];

test("batches give what the whole table gives, with lags and trend", () => {
  const text = series(20_000);
  const { run, model } = inFolder({ "d.csv": text });
  run("clm", "d.csv", ...LAGGED, "--save", "m.json");
  const whole = model().predict(readCsv(text), { interval: "prediction", weights: "w" });
  const { predictions } = JSON.parse(run("predict", "m.json", "d.csv", "--weights", "w", "--json"));
  expect(JSON.stringify(predictions) === JSON.stringify(whole)).toBe(true);

  run("classo", "d.csv", ...LAGGED, "--lambda", "0.00001", "--save", "m.json");
  const means = readCsv(run("predict", "m.json", "d.csv", "--csv"));
  expect(Array.from(means, ({ row }) => row)).toEqual(whole.map((_, i) => i + 1));
  expect(Array.from(means, ({ mean }) => mean)).toEqual(model().predict(readCsv(text), 0.00001));
});

test("rows are printed while the input is still open, and a late fault says where they stop", async () => {
  const { cwd, run } = inFolder({ "d.csv": series(50) });
  run("clm", "d.csv", "y ~ x + g", "--save", "m.json");
  const child = spawn(process.execPath, [join(ROOT, "dist/cli.js"), "predict", "m.json", "-", "--csv"], {
    cwd,
  });
  onTestFinished(() => void child.kill());
  let [stdout, stderr] = ["", ""];
  child.stdout.on("data", (text) => (stdout += text));
  child.stderr.on("data", (text) => (stderr += text));
  child.stdin.write(series(60_000));
  await once(child.stdout, "data");
  child.stdin.end("0,0,0,unseen,1\n");
  expect((await once(child, "close"))[0]).toBe(1);
  expect(stderr).toContain("line 60002");
  expect(stderr).toContain(`stops after ${(stdout.split("\n").length - 2).toLocaleString("en")} rows`);
});

const levels = (count) => lines("y,g", 2 * count, (i) => [`${wave(i)}+${i % 7}i`, `level ${i % count}`]);
const nested = `${"I(".repeat(98)}x${")".repeat(98)}`;

test.each([
  ["200 levels", levels(200), 2e6, ["clm", "y ~ g"]],
  ["the deepest nesting", series(30), 0, ["clm", `y ~ ${nested}`]],
])(
  "a model with %s is saved and applied",
  (_, text, leastBytes, [command, ...args]) => {
    const few = text.split("\n").slice(0, 9).join("\n");
    const { cwd, run, model } = inFolder({ "d.csv": text, "few.csv": few });
    run(command, "d.csv", ...args, "--save", "m.json");
    expect(statSync(join(cwd, "m.json")).size).toBeGreaterThan(leastBytes);
    const { predictions } = JSON.parse(
      run("predict", "m.json", "few.csv", "--interval", "confidence", "--json"),
    );
    expect(predictions).toEqual(model().predict(readCsv(few), { interval: "confidence" }));
  },
  120_000,
);
