// From a user's arguments to a problem, and from its path to a fit.

import { ArgandError } from "@argand/linalg";
import { type Phrase, phrase, withScratch } from "@argand/linalg/views";
import {
  type ColumnInput,
  type Data,
  type Design,
  formulaDesign,
  type MatrixInput,
  matrixDesign,
  type RowOptions,
  requireMatrix,
  type Table,
  toTable,
  withoutRoles,
} from "@argand/tables";
import { withOwnLists } from "@argand/tables/options";
import { counted, quoteList } from "@argand/tables/print";
import { type ClassoFit, createPathFit } from "./fit.ts";
import { type ClassoOptions, type ClassoSettings, MORE_SWEEPS, resolveSettings } from "./options.ts";
import { type Path, tracePath } from "./path.ts";
import { quadraticOf } from "./quadratic.ts";
import { measureColumns, type Scaling } from "./standardise.ts";

export interface Problem {
  /** Its weights are positive. */
  readonly design: Design;
  /** Null if the model was given as a matrix. */
  readonly table: Table | null;
  readonly rowOptions: RowOptions;
  readonly nobs: number;
  readonly totalWeight: number;
  readonly settings: ClassoSettings;
  readonly scaling: Scaling;
}

export function readProblem(
  model: string | MatrixInput,
  data: Data,
  options: ClassoOptions & { readonly foldid?: unknown },
): Problem {
  const { subset, weights, naAction, intercept } = options;
  const rowOptions = withOwnLists({ subset, weights, naAction });
  const layout = { ...rowOptions, skipWeightless: true, intercept: intercept ? "implicit" : "none" } as const;
  function read(): [Design, Table | null] {
    if (typeof model !== "string")
      return [matrixDesign(requireMatrix(model), data as ColumnInput, layout), null];
    const table = withoutRoles(toTable(data), [weights, options.foldid]);
    return [formulaDesign(model, table, layout), table];
  }
  const [design, table] = read();
  const { rows: nobs, columns } = design.x;
  if (columns === 0) throw new ArgandError("model", "classo needs at least one term besides the intercept.");
  const totalWeight = design.weights?.reduce((sum, weight) => sum + weight) ?? nobs;
  const settings = resolveSettings(options, design.schema.columns, nobs);
  const scaling = measureColumns(design, settings.intercept);
  return { design, table, rowOptions, nobs, totalWeight, settings, scaling };
}

function dataWarnings({ schema }: Design, { scales }: Scaling, { intercept }: ClassoSettings): string[] {
  const flat = intercept ? "constant" : "all zero";
  const idle = schema.columns.filter((_, j) => scales[j] === 0);
  const warnings: string[] = [];
  if (idle.length > 0) warnings.push(`Terms that are ${flat} keep a coefficient of 0: ${quoteList(idle)}.`);
  if (scales[schema.columns.length] === 0)
    warnings.push(`The response is ${flat}, so every coefficient is 0.`);
  return warnings;
}

function pathWarnings({ lambda, jerr }: Path, { nlambda, maxit }: ClassoSettings): Phrase[] {
  if (lambda.length === nlambda) return [];
  const ends = `The path ends after ${lambda.length} of ${counted(nlambda, "value")} of λ`;
  if (jerr === 0) return [`${ends}: onProgress stopped it.`];
  return [phrase`${ends}: the next did not converge in ${counted(maxit, "sweep")}. ${MORE_SWEEPS}`];
}

/** `form` puts the problem into the arena. */
export function fitPath(
  problem: Problem,
  onProgress: ClassoOptions["onProgress"],
  form = () => quadraticOf(problem.design, problem.scaling),
): ClassoFit {
  const { design, settings, scaling, nobs, totalWeight } = problem;
  const path = withScratch(() => tracePath(form(), scaling, settings, onProgress));
  const { lambda, a0, beta, devRatio, npasses, jerr } = path;
  const warnings = [
    ...design.warnings,
    ...dataWarnings(design, scaling, settings),
    ...pathWarnings(path, settings),
  ];
  return createPathFit(
    { schema: design.schema, nextTrend: design.sourceRows + 1, lambda, a0, beta },
    {
      options: settings,
      devRatio,
      nulldev: totalWeight * scaling.scales[design.x.columns] ** 2,
      npasses,
      jerr,
      nobs,
    },
    { warnings, rowOptions: problem.rowOptions },
  );
}
