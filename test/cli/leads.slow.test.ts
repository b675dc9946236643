import { expect, test } from "vitest";
import { argand, scratchFolder } from "./argand.ts";

/** Several batches of rows. `far` is x from 9,000 rows later, which is more than a batch, and `next` from 1. */
const ROWS = 30_000;
const x = (i) => (i < ROWS ? (2 + Math.sin(i * i)).toFixed(6) : "NA");
const LONG = `y,x,next,far\n${Array.from({ length: ROWS }, (_, i) => `${x(i / 3)}+${x(i / 7)}i,${x(i)},${x(i + 1)},${x(i + 9000)}\n`).join("")}`;
const DEFINE = ["--define", "z = lead(x, 9000)"];

function json(cwd, ...args) {
  const run = argand([...args, "--json"], { cwd });
  expect(run.status, run.stderr).toBe(0);
  return JSON.parse(run.stdout);
}
const near = (value) =>
  JSON.parse(JSON.stringify(value), (_, x) => (typeof x === "number" ? expect.closeTo(x, 9) : x));

test("leads across batches are fitted and predicted as columns of their values are", () => {
  const cwd = scratchFolder({ "long.csv": LONG });
  const [led, plain] = [
    ["y ~ z + lead(x) + lag(x, 0:1)", "lead(x)", ...DEFINE],
    ["y ~ far + next + x + lag(x)", "next"],
  ].map(([formula, next, ...more]) => {
    const weights = ["--weights", `1 / ${next}^2`];
    const { nobs, coefficients } = json(
      cwd,
      "clm",
      "long.csv",
      formula,
      ...more,
      ...weights,
      "--subset",
      `${next} > 1.1`,
      "--save",
      "model.json",
    );
    const { predictions } = json(
      cwd,
      "predict",
      "model.json",
      "long.csv",
      ...weights,
      "--interval",
      "prediction",
    );
    expect(predictions).toHaveLength(ROWS);
    return { nobs, coefficients, bounds: predictions.map(({ upper }) => upper?.re ?? null) };
  });
  expect(led).toEqual(near(plain));
});

test("inspect counts only the last rows of a lead as missing", () => {
  const { columns } = json(scratchFolder({ "long.csv": LONG }), "inspect", "long.csv", ...DEFINE);
  expect(columns.at(-1)).toEqual({ ...columns.at(-2), name: "z" });
});

test("new weights may read a definition that the model does not", () => {
  const cwd = scratchFolder({ "few.csv": "y,x,s\n1,1,1\n3,2,2\n2,3,3\n5,4,4\n" });
  json(cwd, "clm", "few.csv", "y ~ x", "--loss", "OLS", "--save", "model.json");
  const predict = (...flags) =>
    json(cwd, "predict", "model.json", "few.csv", "--interval", "prediction", ...flags);
  expect(predict("--define", "v = s^2", "--weights", "1 / v")).toEqual(predict("--weights", "1 / s^2"));
});
