import { expect, test } from "vitest";
import { argand, expectRefusal, testReferenceCases } from "./argand.ts";

testReferenceCases("cv");

const lasso = (...flags) => argand(["classo", "data/lasso.csv", "y ~ .", ...flags]);
const json = (...flags) => JSON.parse(lasso(...flags, "--json").stdout);

test("the summary lists the chosen terms, and the refit is marked", () => {
  const { stdout, stderr } = lasso("--cv", "--refit");
  expect(stderr).toMatch(/^Warning: .*ignores the selection/);
  expect(stdout).not.toContain("Warning");
  expect(stdout).toMatch(
    /10-fold cross-validation.*\nmin .*\n1se .*at 1se:.*\nx1 .*\nx2 .*Refit of the chosen terms/s,
  );
});

test("the flags of cross-validation imply it, and the refit follows --choose", () => {
  const { cv, lambda, df, refit } = json("--nfolds", "5", "--contiguous", "--choose", "min", "--refit");
  expect(cv.nfolds).toBe(5);
  expect(refit.terms).toHaveLength(df[lambda.indexOf(cv.lambdaMin)]);
  expect(json("--seed", "2").cv.cvm).not.toEqual(json("--cv").cv.cvm);
});

test("a criterion chooses λ, and a penalty factor of 0 keeps a term", () => {
  const { ic, refit } = json(
    "--criterion",
    "ebic",
    "--penalty-factor",
    "x7=0,x8=2",
    "--penalty-factor",
    "x9=0",
    "--refit",
  );
  expect(ic.criterion).toBe("EBIC");
  expect(refit.terms).toEqual(expect.arrayContaining(["x1", "x2", "x7", "x9"]));
});

test.each([
  [["--refit"], ["--refit", "--cv"]],
  [
    ["--cv", "--criterion", "AIC"],
    ["--cv", "--criterion"],
  ],
  [
    ["--nfolds", "1"],
    ["--nfolds", "at least 2"],
  ],
  [
    ["--penalty-factor", "1,2"],
    ["--penalty-factor", "20 terms"],
  ],
  [
    ["--penalty-factor", "x1=0,3"],
    ["--penalty-factor", "pairs"],
  ],
  [
    ["--penalty-factor", "z=0"],
    ["--penalty-factor", '"z"'],
  ],
])("%j is refused", (flags, words) => expectRefusal(lasso(...flags), 2, words));
