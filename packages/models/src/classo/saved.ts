// The lasso's kinds of model: a path, and the λ chosen on it, to and from the file.

import { ArgandError, type Complex } from "@argand/linalg";
import { isZero, option, phrase } from "@argand/linalg/views";
import { type ComplexMatrix, type Data, INTERCEPT } from "@argand/tables";
import { counted, formatNumber, shorten } from "@argand/tables/print";
import * as z from "zod/mini";
import { areRising, demand, type FieldsOf, fieldTypes, type ModelFile } from "../fit/file.ts";
import type { Description, LoadedModel, ModelKind, NewData, Predictor } from "../fit/kind.ts";
import { isBounded, refuseOverflow } from "../fit/overflow.ts";
import { noPrediction } from "../fit/predict.ts";
import { readSchema } from "../fit/saved-design.ts";
import { resolveLambda } from "./chosen.ts";
import type { CvClassoFit } from "./cv-fit.ts";
import { type Choices, type ClassoFit, pathStateOf } from "./fit.ts";
import type { IcClassoFit } from "./ic-fit.ts";
import {
  type ClassoCoefficients,
  coefficientsAt,
  eachAt,
  linearValues,
  type OneOrSeveral,
  type PathModel,
  pointsOf,
  predictAt,
  requirePoints,
} from "./model.ts";
import type { PathFit } from "./refit.ts";

interface SavedPath<Choice extends unknown[], Value extends OneOrSeveral = Complex> extends LoadedModel {
  /** Only in a model of several responses: their names. */
  readonly responses?: readonly string[];
  /** The path's penalties, falling. */
  readonly lambda: readonly number[];
  coef(...lambda: Choice): ClassoCoefficients<Value>;
  predict(newData: Data | ComplexMatrix, ...lambda: Choice): (Value | null)[];
}

/** A loaded `classo` path. */
export interface SavedClasso<Value extends OneOrSeveral = Complex>
  extends SavedPath<[lambda: number], Value> {
  readonly kind: "classo";
}

/** Without a λ, its methods use "1se", or what `--choose` named. */
export interface SavedCvClasso<Value extends OneOrSeveral = Complex>
  extends SavedPath<[lambda?: "min" | "1se" | number], Value> {
  readonly kind: "cvClasso";
  readonly lambdaMin: number;
  readonly lambda1se: number;
}

/** Without a λ, its methods use "min". */
export interface SavedIcClasso extends SavedPath<[lambda?: "min" | number]> {
  readonly kind: "icClasso";
  readonly lambdaMin: number;
}

const penalty = () => z.number().check(z.gte(0));

function pathFields() {
  const { complex, count } = fieldTypes();
  const parts = z.array(z.union([z.number(), z.array(z.number())]));
  const point = z.object({
    lambda: penalty(),
    intercept: z.union([complex, z.array(complex)]),
    columns: z.array(count),
    re: parts,
    im: parts,
  });
  return {
    responses: z.optional(z.array(z.string()).check(z.minLength(1))),
    path: z.array(point).check(z.minLength(1)),
  };
}

const cvFields = () => ({
  lambdaMin: penalty(),
  lambda1se: penalty(),
  chosen: z.enum(["min", "1se"]),
  ...pathFields(),
});
const icFields = () => ({ criterion: z.string(), lambdaMin: penalty(), ...pathFields() });

type PathFile = ModelFile & FieldsOf<typeof pathFields>;
type CvFile = ModelFile & FieldsOf<typeof cvFields>;
type IcFile = ModelFile & FieldsOf<typeof icFields>;

function writePath(fit: PathFit): FieldsOf<typeof pathFields> {
  const model = pathStateOf(fit, "saveModel").model();
  requirePoints(model);
  const { a0, beta } = pointsOf(model);
  const path = beta.map(({ indices, re, im }, k) => ({
    lambda: model.lambda[k],
    intercept: a0[k],
    columns: [...indices],
    re: [...re],
    im: [...im],
  }));
  return { ...(model.responses && { responses: [...model.responses] }), path };
}

/** Response l's share of a value. */
const entryOf = <Entry>(value: Entry | Entry[], l: number): Entry =>
  Array.isArray(value) ? value[l] : value;

function readPath(file: PathFile): PathModel {
  const { path, responses = null } = file;
  const fits = (value: unknown): boolean =>
    Array.isArray(value) ? value.length === responses?.length : !responses;
  const schema = readSchema(file);
  demand(schema.intercept !== "column", 'design.intercept cannot be "column" in a path');
  for (const [k, { lambda, intercept, columns, re, im }] of path.entries()) {
    demand(k === 0 || lambda <= path[k - 1].lambda, `path[${k}].lambda is above the one before it`);
    demand(areRising(columns, schema.columns.length), `path[${k}].columns does not match design.columns`);
    demand(
      re.length === columns.length && im.length === columns.length,
      `path[${k}] must have a re and an im for each of its columns`,
    );
    demand(fits(intercept) && re.every(fits) && im.every(fits), `path[${k}] does not match responses`);
  }
  return {
    schema,
    nextTrend: file.design.nextTrend,
    lambda: path.map(({ lambda }) => lambda),
    responses,
    byResponse: Array.from({ length: responses?.length ?? 1 }, (_, l) => ({
      a0: path.map(({ intercept }) => entryOf(intercept, l)),
      beta: path.map(({ columns, re, im }) => ({
        indices: columns,
        re: re.map((parts) => entryOf(parts, l)),
        im: im.map((parts) => entryOf(parts, l)),
      })),
    })),
  };
}

function onPath({ path }: PathFile, choices: Choices): Choices {
  for (const [name, value] of Object.entries(choices.named))
    demand(
      path.some(({ lambda }) => lambda === value),
      `the λ "${name}" is not on the path`,
    );
  return choices;
}

const cvChoices = (file: CvFile): Choices =>
  onPath(file, { named: { min: file.lambdaMin, "1se": file.lambda1se }, preferred: file.chosen });
const icChoices = (file: IcFile): Choices =>
  onPath(file, { named: { min: file.lambdaMin }, preferred: "min" });

function loadPath(file: PathFile, newData: NewData, choices?: Choices) {
  const model = readPath(file);
  const at = (lambda?: string | number) => (choices ? resolveLambda(choices, lambda) : (lambda as number));
  return {
    ...(model.responses && { responses: [...model.responses] }),
    terms: [...model.schema.columns],
    lambda: [...model.lambda],
    coef: (lambda?: string | number) => coefficientsAt(model, at(lambda)),
    predict: (data: Data | ComplexMatrix, lambda?: string | number) =>
      refuseOverflow(predictAt(model, newData.rows(data), at(lambda)), isBounded),
  };
}

function describeChoice(file: PathFile, choices: Choices, rule: string): Description {
  const [chosen, model] = [resolveLambda(choices), readPath(file)];
  const coefficients = eachAt(model, chosen).flatMap(({ a0, beta }, l) => {
    const prefix = model.responses ? `${model.responses[l]}: ` : "";
    const terms = [INTERCEPT, ...model.schema.columns];
    return [a0, ...beta].flatMap((z, j) => (isZero(z) ? [] : [{ term: prefix + terms[j], ...z }]));
  });
  return { name: "lasso", detail: `λ = ${formatNumber(chosen, 4)} by ${rule}`, coefficients };
}

function predictorAt(file: PathFile, wanted: number): Predictor {
  const model = readPath(file);
  const { lambda } = coefficientsAt(model, wanted);
  const several = model.responses && { responses: model.responses };
  const outside = `λ = ${wanted} is outside the path, so its nearer end, ${lambda}, is used.`;
  return {
    caption: ` at λ = ${formatNumber(lambda, 4)}`,
    fields: { lambda, ...several },
    ...several,
    hasIntervals: false,
    warnings: lambda === wanted ? [] : [outside],
    isForecast: false,
    schema: model.schema,
    rows: ({ x }) => linearValues(model, x, lambda).map((mean) => ({ ...noPrediction(), mean })),
  };
}

const LASSO = {
  command: "classo",
  takes: ["lambda"],
  version: ({ responses }: PathFile) => (responses ? 2 : 1),
} as const;

export const CLASSO: ModelKind<ClassoFit, PathFile, SavedClasso<OneOrSeveral>> = {
  ...LASSO,
  fields: pathFields,
  write: writePath,
  load: loadPath,
  describe({ path }) {
    const ends = [path[0], path[path.length - 1]].map(({ lambda }) => formatNumber(lambda, 4));
    return { name: "lasso path", detail: `${counted(path.length, "value")} of λ from ${ends.join(" to ")}` };
  },
  predictor(file, { lambda = file.path.length === 1 ? file.path[0].lambda : undefined }) {
    if (typeof lambda === "number") return predictorAt(file, lambda);
    throw new ArgandError(
      "option",
      phrase`This path has no chosen λ. Give ${option("lambda")} a number, or fit it with ${option("cv")} or ${option("criterion")}.`,
    );
  },
};

export const CV_CLASSO: ModelKind<CvClassoFit, CvFile, SavedCvClasso<OneOrSeveral>> = {
  ...LASSO,
  fields: cvFields,
  write: (fit) => ({
    lambdaMin: fit.lambdaMin,
    lambda1se: fit.lambda1se,
    chosen: "1se",
    ...writePath(fit),
  }),
  load: (file, newData) => ({
    ...loadPath(file, newData, cvChoices(file)),
    lambdaMin: file.lambdaMin,
    lambda1se: file.lambda1se,
  }),
  describe: (file) => describeChoice(file, cvChoices(file), `cross-validation (${file.chosen})`),
  predictor: (file, { lambda }) => predictorAt(file, resolveLambda(cvChoices(file), lambda)),
};

export const IC_CLASSO: ModelKind<
  IcClassoFit,
  IcFile,
  SavedPath<[lambda?: "min" | number], OneOrSeveral> & Pick<SavedIcClasso, "lambdaMin">
> = {
  ...LASSO,
  fields: icFields,
  write: (fit) => ({ criterion: fit.criterion, lambdaMin: fit.lambdaMin, ...writePath(fit) }),
  load: (file, newData) => ({ ...loadPath(file, newData, icChoices(file)), lambdaMin: file.lambdaMin }),
  describe: (file) => describeChoice(file, icChoices(file), shorten(file.criterion)),
  predictor: (file, { lambda }) => predictorAt(file, resolveLambda(icChoices(file), lambda)),
};
