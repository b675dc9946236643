// From a user's arguments to a problem, and from its path to a fit.

import { ArgandError } from "@argand/linalg";
import { withScratch } from "@argand/linalg/views";
import {
  type ColumnInput,
  type Data,
  formulaDesign,
  type MatrixInput,
  matrixDesign,
  type RowOptions,
  requireMatrix,
  type Table,
  toTable,
  type WrittenDesign,
  withoutRoles,
} from "@argand/tables";
import { withOwnLists } from "@argand/tables/options";
import { type AnyPath, createPathFit } from "./fit.ts";
import { type ClassoOptions, type ClassoSettings, resolveSettings } from "./options.ts";
import { tracePath } from "./path.ts";
import { quadraticOf } from "./quadratic.ts";
import { measureColumns, type Scaling } from "./standardise.ts";
import { dataWarnings, pathWarnings } from "./warnings.ts";

export interface Problem {
  /** Its weights are positive. */
  readonly design: WrittenDesign;
  /** Null if the model was given as a matrix or a summary. */
  readonly table: Table | null;
  readonly rowOptions: RowOptions;
  readonly nobs: number;
  readonly totalWeight: number;
  /** Σ log w, if the design's rows only stand for others. */
  readonly logWeights?: number;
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
  const layout = {
    ...rowOptions,
    skipWeightless: true,
    severalResponses: true,
    intercept: intercept ? "implicit" : "none",
  } as const;
  function read(): [WrittenDesign, Table | null] {
    if (typeof model !== "string")
      return [matrixDesign(requireMatrix(model), data as ColumnInput, layout), null];
    const table = withoutRoles(toTable(data), [weights, options.foldid]);
    return [formulaDesign(model, table, layout), table];
  }
  const [design, table] = read();
  return { ...poseProblem(design, options), table, rowOptions };
}

/** `nobs` is the number of rows that the design's own stand for. */
export function poseProblem(
  design: WrittenDesign,
  options: ClassoOptions,
  nobs = design.x.rows,
): Omit<Problem, "table" | "rowOptions"> {
  if (design.x.columns === 0)
    throw new ArgandError("model", "classo needs at least one term besides the intercept.");
  const totalWeight = design.weights?.reduce((sum, weight) => sum + weight) ?? nobs;
  const settings = resolveSettings(options, design.schema.columns, nobs);
  return { design, nobs, totalWeight, settings, scaling: measureColumns(design, settings.intercept) };
}

/** `form` puts the problem into the arena. */
export function fitPath(
  problem: Problem,
  onProgress: ClassoOptions["onProgress"],
  form = () => quadraticOf(problem.design, problem.scaling),
): AnyPath {
  const { design, settings, scaling, nobs, totalWeight } = problem;
  const path = withScratch(() => tracePath(form(), scaling, settings, onProgress));
  const { lambda, byResponse, devRatio, gap, npasses, jerr } = path;
  const warnings = [
    ...design.warnings,
    ...dataWarnings(design, scaling, settings),
    ...pathWarnings(path, settings),
  ];
  const spread = scaling.scales[design.x.columns];
  const standardisers = design.schema.columns.map((_, j) => (spread > 0 ? scaling.scales[j] / spread : 0));
  return createPathFit(
    {
      schema: design.schema,
      nextTrend: design.sourceRows + 1,
      lambda,
      responses: design.responses ?? null,
      byResponse,
    },
    {
      options: settings,
      devRatio,
      gap,
      nulldev: totalWeight * spread ** 2,
      npasses,
      jerr,
      nobs,
    },
    { warnings, rowOptions: problem.rowOptions, standardisers },
  );
}
