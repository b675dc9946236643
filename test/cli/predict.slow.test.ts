import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, ROOT, scratchFolder } from "./argand.ts";

const [LASSO, SEATBELTS] = ["lasso", "seatbelts"].map((name) => join(ROOT, `data/${name}.csv`));

/** Commands that run in a new folder with these files. */
function inFolder(files = {}) {
  const cwd = scratchFolder(files);
  const run = (...args) => argand(args, { cwd });
  function json(...args) {
    const { status, stdout, stderr } = run(...args, "--json");
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  return { cwd, run, json };
}

const meansOf = ({ predictions }) => predictions.map(({ mean }) => mean && Number(mean.re.toFixed(9)));

test("a saved series forecasts as the live one, with a definition of trend", () => {
  const { run, json } = inFolder();
  const fit = [
    "clm",
    SEATBELTS,
    "casualties ~ wave",
    "--define",
    "wave = sin(pi * trend / 6)",
    "--orders",
    "1,0,1",
  ];
  json(...fit, "--save", "m.json");
  const live = json(
    "clm",
    SEATBELTS,
    "casualties ~ sin(pi * trend / 6)",
    "--orders",
    "1,0,1",
    "--horizon",
    "3",
  );
  expect(json("predict", "m.json", "--horizon", "3").forecast).toEqual(live.forecast);
  expectRefusal(run("predict", "m.json", "--horizon", "3", "--lambda", "1"), 2, ["--lambda"]);
});

test("new data gets the predictors' definitions and codes, and needs none of the response's", () => {
  const { run, json } = inFolder({
    "old.csv": "a,x_re,x_im\n2,1,0\n8,2,0\n18,3,0\n32,4,0\n5,99,0\n-7,5,0\n",
    "new.csv": "x_re,x_im\n5,0\n99,0\n",
    "other.csv": "w\n1\n",
  });
  const flags = ["--define", "y = a / 2", "--define", "x = x^2", "--na", "x_re=99", "--na", "a=-7"];
  json("clm", "old.csv", "y ~ x", "--loss", "OLS", ...flags, "--save", "m.json");
  expect(meansOf(json("predict", "m.json", "new.csv"))).toEqual([25, null]);
  expect(meansOf(json("predict", "m.json", "new.csv", "--define", "x = x^2"))).toEqual([25, null]);
  expect(run("predict", "m.json", "new.csv", "--parts").stdout).toMatch(
    /^row,mean_re,mean_im\n1,2.*\n2,NA,NA\n$/,
  );
  const renamed = json("predict", "m.json", "other.csv", "--forget-na", "--define", "x = (w + 2)^2");
  expect(meansOf(renamed)).toEqual([9]);
  expectRefusal(run("predict", "m.json", "other.csv"), 1, ['no column "x']);
});

test("a joined file is asked for, and columns without names that may have moved are pointed out", () => {
  const { run, json } = inFolder({
    "a.csv": "1,1\n3,2\n5,3\n7,4\n9,5\n",
    "b.csv": "u\n0\n1\n0\n0\n3\n",
    "c.csv": "1,1,1\n3,2,1\n5,3,1\n7,4,1\n9,5,1\n",
  });
  json("clm", "a.csv", "V1 ~ V2 + b.u", "--with", "b=b.csv", "--save", "m.json");
  expectRefusal(run("predict", "m.json", "a.csv"), 1, ["--with b=FILE"]);
  const result = json("predict", "m.json", "c.csv", "--with", "b=b.csv");
  expect(meansOf(result)).toEqual([1, 3, 5, 7, 9]);
  expect(result.warnings).toEqual([expect.stringContaining("by position")]);
});

test("a cross-validated model keeps its choice of λ", () => {
  const { run, json } = inFolder();
  const { cv } = json("classo", LASSO, "y ~ .", "--choose", "min", "--nlambda", "20", "--save", "m.json");
  expect(json("predict", "m.json", LASSO).lambda).toBe(cv.lambdaMin);
  expect(json("predict", "m.json", LASSO, "--lambda", "1se").lambda).toBe(cv.lambda1se);
  expectRefusal(run("predict", "m.json", LASSO, "--interval", "prediction"), 2, ["--interval"]);
});

test("a bad target or model is refused, and nothing is written", () => {
  const { cwd, run } = inFolder({ "d.csv": "y,x\n" });
  expectRefusal(run("clm", "d.csv", "y ~ x", "--save", "no/m.json"), 1, ["no such folder"]);
  expectRefusal(run("clm", "d.csv", "y ~ x", "--save", "d.csv"), 2, ["an input"]);
  expectRefusal(run("predict", "d.csv", "d.csv"), 1, ["d.csv", "not a saved model"]);
  expect(readdirSync(cwd)).toEqual(["d.csv"]);
});

test("JSON escapes the controls that a terminal would obey", () => {
  const { run } = inFolder({ "d.csv": "y,g\n1,a\n2,b\u009b\u202ec\n4,a\n3,b\u009b\u202ec\n" });
  const { stdout } = run("clm", "d.csv", "y ~ g", "--json");
  expect(stdout).not.toMatch(/[\u009b\u202e]/);
  expect(JSON.parse(stdout).terms[1]).toBe("gb\u009b\u202ec");
});
