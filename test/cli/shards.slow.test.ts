// Files long enough for argand clm to share among threads. Standard input is read in order, for comparison.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, roughly, scratchFolder } from "./argand.ts";

const ROWS = 120_000;
const wave = (k) => Math.sin(k * k).toFixed(6);
/** Some 18 MB. The reference level and the first missing value come late, and the errors' spread follows x. */
const LINES = Array.from({ length: ROWS }, (_, i) => {
  const x = 1.2 + Number(wave(i + 0.2));
  const y = i > 70_000 && i % 997 === 5 ? "NA" : `${x * wave(i)}+${2 + x * wave(i + 0.1) * 0.5}i`;
  return [y, x, i < 90_000 ? "bc"[i % 2] : "abc"[i % 3], i % 4, i % 50, "padding".repeat(13)].join();
});
const text = (changes = {}, end = "") =>
  `Run 7\ny,x,g,w,site,note\n${Object.assign([...LINES], changes).join("\n")}\n${end}`;

function expectAsInOrder(content, args) {
  const cwd = scratchFolder({ "long.csv": content });
  const [one, two] = ["1", "2"].map((threads) =>
    argand(["clm", "long.csv", ...args, "--json", "--threads", threads], { cwd }),
  );
  const piped = argand(["clm", "-", ...args, "--json"], { input: content });
  const named = (output) => output.replaceAll("standard input", "long.csv");
  expect(two.status, two.stderr).toBe(0);
  expect(two.stdout).toBe(one.stdout);
  expect(JSON.parse(two.stdout)).toEqual(roughly(named(piped.stdout)));
  expect(two.stderr).toBe(named(piped.stderr));
  return { ...two, isInOrder: two.stdout === named(piped.stdout) };
}

test("shards give the same bits on any threads, and the checks, notes and lines of a reading in order", () => {
  const content = text({ 50000: `\n${LINES[50_000]}` }, "End of run\n");
  const { stderr, isInOrder } = expectAsInOrder(content, ["y ~ x + g", "--weights", "w"]);
  expect(isInOrder).toBe(false);
  for (const words of ["title", "line 50003", `line ${ROWS + 4}`, "missing at line 70796", "HC3"])
    expect(stderr).toContain(words);
});

test("a covariance takes its second pass after the shards", () => {
  expect(expectAsInOrder(text(), ["y ~ x", "--cluster", "site"]).stdout).toContain("cluster");
});

test("a lag in text is quietly read in order", () => {
  expect(expectAsInOrder(text(), ["y ~ lag(x)"]).isInOrder).toBe(true);
});

test("a quoted cell that is longer than a shard is not taken for rows", () => {
  const content = text({ 60000: `1,2,b,1,1,"${"1,2,b,1,1,like a row\n".repeat(120_000)}"` });
  expect(JSON.parse(expectAsInOrder(content, ["x ~ w"]).stdout).nobs).toBe(ROWS);
});

test.each([
  ["1,oops,b,1,1,x", ['"oops"', "line 110003 of long.csv"]],
  ["End of run", ["Line 110003 of long.csv breaks the table"]],
])("a late %s is named by its line", (line, words) => {
  const cwd = scratchFolder({ "long.csv": text({ 110000: line }) });
  expectRefusal(argand(["clm", "long.csv", "y ~ x"], { cwd }), 1, words);
});

test("joined samples are shared with their lags, leads and trend, also if a worker dies", () => {
  const samples = (seed) => Float64Array.from({ length: 1_200_000 }, (_, k) => Math.sin(k * k * seed));
  const cwd = scratchFolder({ "rx.cf64": samples(1), "tx.cf64": samples(1.7) });
  const args = ["IQ ~ lag(tx.IQ, 3) + lead(IQ) + trend", "--with", "tx=tx.cf64", "--json", "--quiet"];
  const one = argand(["clm", "rx.cf64", ...args, "--threads", "1"], { cwd });
  // It ends each worker as soon as that has delivered a shard, and so has taken the next.
  const endWorkers =
    "process.on('worker',(w)=>w.once('message',()=>w.removeAllListeners('message').terminate()))";
  for (const NODE_OPTIONS of ["", `--import=data:text/javascript,${encodeURIComponent(endWorkers)}`])
    expect(argand(["clm", "rx.cf64", ...args], { cwd, env: { ...process.env, NODE_OPTIONS } }).stdout).toBe(
      one.stdout,
    );
  const piped = argand(["clm", "-", ...args, "--format", "cf64"], {
    cwd,
    input: readFileSync(join(cwd, "rx.cf64")),
  });
  expect(JSON.parse(one.stdout)).toEqual(roughly(piped.stdout.replaceAll("standard input", "rx.cf64")));
});

test("a merge says where to find the flags that its checks ask for", () => {
  const input = argand(["accumulate", "data/seatbelts.csv", "casualties ~ trend"]).stdout;
  expect(argand(["merge", "-"], { input }).stderr).toMatch(/--covariance HAC.*Give them to argand clm/s);
});

test("a merged model is saved with its definitions and codes, and predicts as clm's does", () => {
  const cwd = scratchFolder({
    "a.csv": `y,x,g,w,site,note\n${LINES.slice(-300).join("\n")}\n`,
    "new.csv": "x,g\n2,a\n-9,b\n",
  });
  const model = ["a.csv", "y ~ z + g", "--define", "z = x^2", "--na", "x=-9"];
  const input = ["1/2", "2/2"]
    .map((shard) => argand(["accumulate", ...model, "--shard", shard], { cwd }).stdout)
    .join("");
  const [merged, whole] = [
    ["merge", "-", "--plot", "p.svg", "--report", "r.html"],
    ["clm", ...model],
  ].map((args) => {
    const fit = argand([...args, "--save", "m.json"], { cwd, input });
    expect(fit.status, fit.stderr).toBe(0);
    return argand(["predict", "m.json", "new.csv", "--interval", "prediction", "--json"], { cwd }).stdout;
  });
  expect(JSON.parse(merged)).toEqual(roughly(whole));
  expectRefusal(argand(["merge", "-", "--partial", "--save", "m.json"], { cwd, input }), 2, ["--partial"]);
  expectRefusal(argand(["accumulate", ...model, "--shard", "0/2"], { cwd }), 2, ["from 1"]);
});
