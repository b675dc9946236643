import { ArgandError } from "@argand/linalg";
import { type Data, type Table, toTable } from "@argand/tables";
import { counted, quote } from "@argand/tables/print";
import { clusterLabels, clustersOf } from "../covariance/cluster-labels.ts";
import { checkCovariance } from "../covariance/estimators.ts";
import { designFor } from "../fit/predict.ts";
import { createFit, type FitParts } from "./fit.ts";
import { type Form, formDesign, type Observations, observe, optionColumn } from "./form.ts";
import { readFormulaForm } from "./formula-form.ts";
import { readFunctionForm } from "./function-form.ts";
import { checkCnlsOptions, robustOptions } from "./options.ts";
import { type Problem, withRows } from "./problem.ts";
import { solve } from "./solve.ts";
import type { CnlsFit, CnlsFunctionOptions, CnlsOptions, ModelFunction, StartValues } from "./types.ts";
import { placesOf, readUnknowns, type Unknowns } from "./unknowns.ts";

function readModel(
  model: string | ModelFunction,
  unknowns: Unknowns,
  table: Table,
  options: CnlsFunctionOptions,
) {
  if (typeof model === "string") {
    const { form, response } = readFormulaForm(model, unknowns.parameters, table);
    const newRows: FitParts["newRows"] = (fitted, data, weights) => ({
      curve: form.curve,
      design: designFor(fitted, data, weights),
    });
    return { form, response, newRows };
  }
  const kinds = new Map<string, boolean>();
  const newRows: FitParts["newRows"] = (fitted, data, weights) => {
    const start = Float64Array.from(placesOf(unknowns.parameters), (place) => fitted.coefficients[place]);
    const rows = toTable(data);
    const form = readFunctionForm(model, { ...unknowns, start }, rows, kinds);
    return { curve: form.curve, design: formDesign(form, rows, { weights }) };
  };
  const response = optionColumn("response", options.response, table);
  const form = readFunctionForm(model, unknowns, table, kinds);
  return { form: { ...form, schema: { ...form.schema, response: response.label } }, response, newRows };
}

/** The problem in the rows of positive weight, and which those are. */
function problemOf(
  { curve }: Form,
  { x, y, weights, partWeights }: Observations,
  { parameters, start, lower, upper }: Unknowns,
) {
  const roots = new Float64Array(y.length).fill(1);
  if (weights)
    for (let at = 0; at < y.length; at++) roots[at] = Math.sqrt(partWeights?.[at] ?? weights[at >> 1]);
  const avoidsZero = placesOf(parameters).map(
    (place, j) => parameters[place >> 1].isReal && curve.inner.has(j),
  );
  const all: Problem = { curve, x, y, roots, lower, upper, origin: start, avoidsZero };
  const picks = weights?.includes(0) ? Int32Array.from(weights.keys()).filter((i) => weights[i] > 0) : null;
  return { problem: picks ? withRows(all, picks) : all, picks };
}

function requireObservations({ y, roots, lower, upper }: Problem, { parameters }: Unknowns): void {
  const unknowns = lower.filter((bound, j) => bound < upper[j]).length;
  if (y.length >= 4 * unknowns) return;
  const isReal =
    parameters.every((parameter) => parameter.isReal) && y.every((part, at) => at % 2 === 0 || part === 0);
  const observations = roots.filter((root, at) => root > 0 && !(isReal && at % 2)).length;
  if (observations >= unknowns) return;
  throw new ArgandError(
    "model",
    `Too few rows: the model has ${counted(unknowns, "real unknown")}, but only ${counted(observations, "observation")} in ${counted(y.length / 2, "usable row")}. Add rows, or drop parameters.`,
  );
}

/**
 * Fits a model that is not linear in its real or complex parameters, by least squares.
 *
 * @example cnls("Z ~ R0 + par(R1, 1 / (2i * pi * f * C))", data, { start: { R0: 5, R1: 100, C: 1e-6 } }).summary()
 */
export function cnls<Start extends StartValues>(
  formula: string,
  data: Data,
  options: CnlsOptions<Start>,
): CnlsFit;
/** Fits a function of the parameters and a row to `options.response`. Its derivatives are numerical. */
export function cnls<Start extends StartValues, Row = Record<string, number>>(
  model: ModelFunction<Start, Row>,
  data: Data,
  options: CnlsFunctionOptions<Start>,
): CnlsFit;
export function cnls(model: unknown, data: Data, given: unknown): CnlsFit {
  if (typeof model !== "string" && typeof model !== "function")
    throw new ArgandError("option", `cnls takes a formula or a function first, not ${quote(model)}.`);
  const options = checkCnlsOptions(given, typeof model === "function");
  const unknowns = readUnknowns(options);
  const table = toTable(data);
  const { form, response, newRows } = readModel(model as string | ModelFunction, unknowns, table, options);
  const labels =
    options.cluster === undefined ? undefined : clusterLabels(options.cluster, table.rows, table);
  const observations = observe(form, response, table, options, labels);
  const { problem, picks } = problemOf(form, observations, unknowns);
  requireObservations(problem, unknowns);
  checkCovariance(robustOptions(options), problem.x.rows);
  const clusters = labels && clustersOf(labels, observations);
  const solution = solve(problem, unknowns, options, (i) => table.locate(observations.kept[picks?.[i] ?? i]));
  return createFit({
    parameters: unknowns.parameters,
    observations,
    problem,
    solution,
    clusters,
    options,
    newRows,
  });
}
