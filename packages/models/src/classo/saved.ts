// A lasso path, and the λ chosen on it, to and from the file.

import { readSchema } from "../fit/saved-design.ts";
import { areRising, demand, type PathFile } from "../saved/format.ts";
import type { Choices } from "./chosen.ts";
import { type PathModel, requirePoints } from "./model.ts";

export function writePath(model: PathModel): PathFile["path"] {
  requirePoints(model);
  const { lambda, a0, beta } = model;
  return beta.map(({ indices, re, im }, k) => ({
    lambda: lambda[k],
    intercept: { re: a0[k].re, im: a0[k].im },
    columns: [...indices],
    re: [...re],
    im: [...im],
  }));
}

export function readPath(file: PathFile): PathModel {
  const { path } = file;
  const schema = readSchema(file);
  demand(schema.intercept !== "column", 'design.intercept cannot be "column" in a path');
  for (const [k, { lambda, columns, re, im }] of path.entries()) {
    demand(k === 0 || lambda <= path[k - 1].lambda, `path[${k}].lambda is above the one before it`);
    demand(areRising(columns, schema.columns.length), `path[${k}].columns does not match design.columns`);
    demand(
      re.length === columns.length && im.length === columns.length,
      `path[${k}] must have a re and an im for each of its columns`,
    );
  }
  return {
    schema,
    nextTrend: file.design.nextTrend,
    lambda: path.map(({ lambda }) => lambda),
    a0: path.map(({ intercept }) => intercept),
    beta: path.map(({ columns, re, im }) => ({ indices: columns, re, im })),
  };
}

export function readChoices(file: Exclude<PathFile, { kind: "classo" }>): Choices {
  const choices: Choices =
    file.kind === "cvClasso"
      ? { named: { min: file.lambdaMin, "1se": file.lambda1se }, preferred: file.chosen }
      : { named: { min: file.lambdaMin }, preferred: "min" };
  for (const [name, value] of Object.entries(choices.named))
    demand(
      file.path.some(({ lambda }) => lambda === value),
      `the λ "${name}" is not on the path`,
    );
  return choices;
}
