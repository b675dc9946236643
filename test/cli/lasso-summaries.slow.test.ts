// The lasso of rows that the command does not hold, against that of the same rows in memory.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { classo, cvClasso, icClasso, readCsv } from "../../dist/index.js";
import { argand, expectRefusal, ROOT, scratchFolder } from "./argand.ts";

const numbers = (value) => (typeof value === "number" ? [value] : Object.values(value).flatMap(numbers));

function expectSame(found, wanted) {
  const [a, b] = [found, wanted].map(numbers);
  expect(a).toHaveLength(b.length);
  const worst = a.reduce(
    (most, value, k) => Math.max(most, Math.abs(value - b[k]) / (1 + Math.abs(b[k]))),
    0,
  );
  expect(worst).toBeLessThan(1e-9);
}

function jsonOf(args, options) {
  const { status, stdout, stderr } = argand([...args, "--json"], options);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

const pathOf = ({ lambda, a0, beta, devRatio, nulldev, nobs }) => ({
  lambda,
  a0,
  beta,
  devRatio,
  nulldev,
  nobs,
});

test("a long file gives the fit in memory, with its random folds and warnings", () => {
  const wave = (k) => Math.sin(k * k + 1);
  // Unused columns count toward a file's length, and cost no arithmetic.
  const idle = Array.from({ length: 60 }, (_, k) => `z${k}`);
  const lines = Array.from({ length: 140_000 }, (_, i) => {
    const [x, g] = [wave(i), i > 130_000 ? "abc"[i % 3] : "bc"[i % 2]];
    const y = 2 + x + Number(g === "c") + Math.sin(i / 9);
    return `${y.toFixed(4)}+${Math.abs(x).toFixed(3)}i,${i % 999 ? x.toFixed(4) : "NA"},${g},${i % 5}${",0".repeat(60)}`;
  });
  const text = `y,x,g,w,${idle}\n${lines.join("\n")}\n`;
  const cwd = scratchFolder({ "long.csv": text });
  const [formula, data] = ["y ~ x * g + lag(x) + lead(x)", readCsv(text)];
  const flags = [formula, "--intercept", "--weights", "w", "--nlambda", "20"];
  const options = { intercept: true, weights: "w", nlambda: 20 };

  const piped = jsonOf(["classo", "-", ...flags], { input: text });
  expect(piped.stderr).toContain("fitted to a summary");
  expectSame(pathOf(piped), pathOf(classo(formula, data, options).toJSON()));

  const found = jsonOf(["classo", "long.csv", ...flags, "--seed", "7", "--save", "m.json"], { cwd });
  const wanted = cvClasso(formula, data, { ...options, seed: 7 }).toJSON();
  expect(found.stderr).toContain("fitted to a summary");
  expectSame([pathOf(found), found.cv], [pathOf(wanted), wanted.cv]);
  const correlation = ({ warnings }) => warnings.join().match(/are correlated \(.*?\)/)[0];
  expect(correlation(found)).toBe(correlation(wanted));

  const held = jsonOf(["classo", "long.csv", ...flags, "--lambda", "0.1", "--refit"], { cwd });
  expect(held.stderr).not.toContain("summary");
});

test("merge fits, chooses, saves and draws a lasso, whatever the order of its parts", () => {
  const file = join(ROOT, "data/lasso.csv");
  const data = readCsv(readFileSync(file, "utf8"));
  const texts = [1, 2, 3, 4].map((k) => argand(["accumulate", file, "y ~ .", "--shard", `${k}/4`]).stdout);
  const cwd = scratchFolder(Object.fromEntries(texts.map((text, k) => [`${k}`, text])));
  const merged = (...flags) => jsonOf(["merge", "2", "0", "3", "1", ...flags], { cwd });

  const net = classo("y ~ .", data, { alpha: 0.5, standardize: false, penaltyFactor: { x3: 0 } });
  const flags = ["--alpha", "0.5", "--no-standardize", "--penalty-factor", "x3=0"];
  expectSame(pathOf(merged("--lasso", ...flags)), pathOf(net.toJSON()));
  expectSame(merged("--criterion", "BIC").ic.values, icClasso("y ~ .", data).values);

  const sizes = texts.map(
    (text) => jsonOf(["merge", "-", "--allow-missing", "--nlambda", "1"], { input: text }).nobs,
  );
  const foldid = sizes.flatMap((size, k) => new Array(size).fill(k >> 1));
  const wanted = cvClasso("y ~ .", data, { foldid });
  const { cv } = merged(
    "--nfolds",
    "2",
    "--contiguous",
    "--choose",
    "min",
    "--save",
    "m.json",
    "--plot",
    "cv.svg",
  );
  expectSame(cv.cvm, wanted.cvm);
  expect(readFileSync(join(cwd, "cv.svg"), "utf8")).toContain("<svg");
  const { predictions } = jsonOf(["predict", "m.json", file], { cwd });
  expectSame(predictions[7].mean, wanted.predict(data, "min")[7]);

  expectRefusal(argand(["merge", "0", "--allow-missing", "--cv"], { cwd }), 1, ["only one", "--shard"]);
  expectRefusal(argand(["merge", "0", "--lasso", "--loss", "OLS"], { cwd }), 2, ["--lasso", "--loss"]);
});
