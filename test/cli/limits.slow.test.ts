// Past each limit that the manual states, the command refuses clearly, and within a small heap.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { argand, expectRefusal } from "./argand.ts";

const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=256" };
const list = (count, write, separator = ",") =>
  Array.from({ length: count }, (_, k) => write(k)).join(separator);
const wide = (columns) =>
  `y,${list(columns, (k) => `x${k}`)}\n${`1,${list(columns, (k) => k % 7)}\n`.repeat(3)}`;
const labels = (rows, levels) => `y,a,b\n${list(rows, (k) => `${k},p${k % levels},q${k % levels}`, "\n")}\n`;

test.each([
  ["a line", () => `y,x\n1,${"2".repeat(9e6)}`, "y ~ x", "8,000,000 characters"],
  ["an open quote", () => `y,x\n1,2\n3,"${"4,5\n".repeat(2.1e6)}`, "y ~ x", "8,000,000 characters"],
  ["columns", () => wide(100_000), "y ~ .", "100,000 columns"],
  [
    "a row of separators",
    () => `y,x\n${"1,2\n".repeat(20_000)}${",".repeat(7e6)}1\n`,
    "y ~ x",
    "7,000,001 cells",
  ],
  ["quotes", () => `y,x\n1,2\n${'"a"b'.repeat(3e5)}\n`, "y ~ x", "400,000 quotes"],
  ["gzip", () => gzipSync(`y,x\n1,2\n${`#${" ".repeat(1e6)}\n`.repeat(20)}`), "y ~ x", "250 times"],
  ["levels", () => labels(30_000, 30_000), "y ~ a", "10,000 levels"],
  ["crossed levels", () => labels(800, 400), "y ~ a:b", "100,000 columns"],
  ["nesting", () => wide(1), `y ~ ${"(".repeat(5000)}x0${")".repeat(5000)}`, "100"],
  ["terms", () => wide(40), "y ~ .^10", "100,000 terms"],
])("%s", (_name, input, formula, words) => {
  expectRefusal(argand(["clm", "-", formula], { input: input(), env }), 1, [words]);
});

test("long lines pass through a small heap, and are refused if they must be held", () => {
  const input = `y,x,note\n${list(2400, (k) => `${k % 5}+${k % 3}i,${k % 7},${"a".repeat(50_000)}`, "\n")}`;
  const options = { input, env: { ...env, NODE_OPTIONS: "--max-old-space-size=96 --max-semi-space-size=2" } };
  expect(JSON.parse(argand(["clm", "-", "y ~ x", "--json"], options).stdout).nobs).toBe(2400);
  expectRefusal(argand(["clm", "-", "y ~ x", "--loss", "MAE"], options), 1, ["Cannot hold standard input"]);
});

test.each([
  [300, 250_000],
  [8, 1_500_000],
])("distinct labels of %i characters are refused before they fill the heap", (length, rows) => {
  const input = `y,g\n${list(rows, (k) => `${k % 5}+1i,${`L${k}`.padEnd(length, "x")}`, "\n")}\n`;
  const options = { input, env: { ...env, NODE_OPTIONS: "--max-old-space-size=64" } };
  expectRefusal(argand(["classo", "-", "y ~ g"], options), 1, ["Cannot hold standard input", "64 MB"]);
});

test("`__proto__` and `constructor` are ordinary names of columns and levels", () => {
  const levels = ["__proto__", "toString"];
  const input = `__proto__,constructor,valueOf\n${list(12_000, (k) => `${k % 5}+${k % 3}i,${k % 7},${levels[k % 2]}`, "\n")}\n`;
  const run = (...args) => JSON.parse(argand([...args, "--json"], { input }).stdout);
  const terms = ["constructor", "valueOftoString"];
  expect(run("clm", "-", "`__proto__` ~ .").terms).toEqual(["(Intercept)", ...terms]);
  expect(run("classo", "-", "`__proto__` ~ .", "--intercept").terms).toEqual(terms);
  expect(run("inspect", "-").columns.map(({ name }) => name)).toEqual([
    "__proto__",
    "constructor",
    "valueOf",
  ]);
});
