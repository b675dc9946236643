import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { argand, expectRefusal, scratchFolder } from "./argand.ts";

const lines = (count, write) => Array.from({ length: count }, (_, k) => `${write(k + 1)}\n`).join("");
const sweep = lines(8, (k) => `${k} ${(k * k) % 7} ${10 * (k % 3)}`);
function json(cwd, ...args) {
  const { stdout, stderr, status } = argand([...args, "--json"], { cwd });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("a recording is read by either file, gzipped or not, and joined to raw samples", () => {
  const x = Int16Array.from({ length: 80_000 }, (_, k) => ((k * k) % 2001) - 1000);
  const cwd = scratchFolder({
    "x.sigmf-meta": JSON.stringify({ global: { "core:datatype": "ci16_le", "core:sample_rate": 1000 } }),
    "x.sigmf-data.gz": gzipSync(x),
    "y.cf32": Float32Array.from(x, (part) => part / 16384),
  });
  const fit = json(cwd, "clm", "x.sigmf-meta", "out.IQ ~ 0 + IQ", "--with", "out=y.cf32", "--loss", "OLS");
  expect(fit).toMatchObject({ nobs: 40_000, coefficients: [{ re: expect.closeTo(2, 12) }] });
  expect(json(cwd, "inspect", "x.sigmf-data.gz").files[0].format.sampleRate).toBe(1000);
  expectRefusal(argand(["inspect", "-", "--format", "ci16"], { input: "12345" }), 1, ["cut short"]);
});

test("a Touchstone file keeps the names that it has as plain text, for fits and for saved models", () => {
  const cwd = scratchFolder({
    "a.s1p": `# MHz S MA R 50\n${sweep}`,
    "b.s1p": `# MHz S MA R 50\n! freq size angle\n${sweep}`,
  });
  const terms = (file, formula, ...flags) =>
    json(cwd, "clm", file, formula, "--loss", "OLS", ...flags).terms.slice(1);
  expect(terms("a.s1p", "S11 ~ .")).toEqual(["frequency"]);
  expect(terms("a.s1p", "V2 ~ .")).toEqual(["V1", "V3"]);
  expect(terms("b.s1p", "S11 ~ .", "--subset", "freq > 1")).toEqual(["freq", "size", "angle"]);
  terms("b.s1p", "size ~ freq", "--format", "text", "--save", "m.json");
  expect(json(cwd, "predict", "m.json", "b.s1p")).toEqual(
    json(cwd, "predict", "m.json", "b.s1p", "--format", "text"),
  );
});

test("inspect lists a file's tables, and a command that can only mean the main one gets it", () => {
  const cwd = scratchFolder({ "a.csv": `t,U\n1,2\n3,4\n\nf,a,b\n${sweep.replaceAll(" ", ",")}` });
  expect(argand(["inspect", "a.csv"], { cwd }).stdout).toMatch(/2 tables\n {2}1: 2 rows of "t", "U"/);
  expect(json(cwd, "clm", "a.csv", "a ~ f", "--loss", "OLS").nobs).toBe(8);
  expectRefusal(argand(["clm", "a.csv", "U ~ t"], { cwd }), 1, ["several tables", "--table"]);
});

test("a model remembers its pairs", () => {
  const cwd = scratchFolder({ "a.csv": `a,b,c,d\n${lines(8, (k) => [k, k % 3, k % 5, (k * k) % 7])}` });
  json(cwd, "clm", "a.csv", "z2 ~ .", "--pairs", "z = a:d", "--save", "m.json");
  expect(json(cwd, "predict", "m.json", "a.csv")).toEqual(
    json(cwd, "predict", "m.json", "a.csv", "--pairs", "z = a:d"),
  );
});

test.each([
  [
    "a polar copy or a reciprocal",
    "Pt,Freq,Zreal,Zimag,Zmod,Zphz,Yreal,Yimag",
    (k) => [k, 10 * k, 3 * k, 4 * k, 5 * k, 53.13, 0.12 / k, -0.16 / k],
    ["Z ~ Freq"],
  ],
  [
    "a copy under other names",
    "y,size_dB,t",
    (k) => [`${3 * k}+${4 * k}i`, 20 * Math.log10(5 * k), k % 3],
    ["y ~ t"],
  ],
  [
    "errors",
    "freq,amp,pha,amp_err,pha_err",
    (k) => [k, 100 + k, -40 * k, k % 3, k % 4],
    ["z ~ freq", "--define", "z = polar(amp, pha / 1000)"],
  ],
  ["unnamed decibels", "", (k) => [k, -3 - k / 2, 170 - 40 * k], ["z ~ V1", "--define", "z = db(V2, V3)"]],
])("inspect's advice is not misled by %s", (_name, header, write, args) => {
  const cwd = scratchFolder({ "a.csv": `${header}\n${lines(8, write)}` });
  expect(json(cwd, "inspect", "a.csv").suggestion.args.slice(2)).toEqual(args);
});

test("a remark's column named frequency keeps the file's unit, unless the command needs the format", () => {
  const rows = "1 0.1 0.2\n2 0.2 0.4\n3 0.3 0.6\n4 0.4 0.8\n";
  const cwd = scratchFolder({
    "parts.s1p": `# GHZ S RI R 50\n! frequency ReS11 ImS11\n${rows}`,
    "other.s1p": `# GHZ S RI R 50\n! frequency a b\n${rows}`,
  });
  const slope = (file, ...flags) =>
    json(cwd, "clm", file, "S11 ~ 0 + frequency", "--loss", "OLS", ...flags).coefficients[0].re;
  expect(slope("parts.s1p")).toBeCloseTo(0.1, 12);
  expect(slope("parts.s1p", "--format", "touchstone") * 1e9).toBeCloseTo(0.1, 12);
  expect(slope("other.s1p") * 1e9).toBeCloseTo(0.1, 12);
});
