// The lasso's problem, from the totals of rows that were only accumulated.
import { ArgandError } from "@argand/linalg";
import { abs, identityOrder, phrase, theOption } from "@argand/linalg/views";
import {
  checkSize,
  noRowsError,
  type Outline,
  omissionWarnings,
  parseFormula,
  resolve,
  type Schema,
} from "@argand/tables";
import { quoteList } from "@argand/tables/print";
import type { ClmAccumulator } from "../clm/accumulate/accumulator.ts";
import { columnKeys, indicatorCoding, recode } from "../clm/accumulate/indicators.ts";
import { loadTotals } from "../clm/accumulate/json.ts";
import type { Totals } from "../clm/accumulate/totals.ts";
import type { Condensed } from "../estimate/condense.ts";
import type { ClassoOptions } from "./options.ts";
import { type Problem, poseProblem } from "./problem.ts";
import { standIns } from "./stand-ins.ts";

/** An accumulator has already chosen and weighted its rows. */
export type WithoutRowOptions<Options> = Omit<Options, "weights" | "subset" | "naAction">;

export interface Summary {
  readonly totals: Totals;
  /** About the rows; they join the fit's own. */
  readonly warnings?: readonly string[];
  readonly dates?: Schema["dates"];
}

type PathOptions = Omit<ClassoOptions, "onProgress">;
type Kept = NonNullable<Totals["kept"]>;

/** Not by `instanceof`, which would make every user of the lasso carry `clm`. */
export const isAccumulator = (value: unknown): value is ClmAccumulator =>
  typeof Object(value).merge === "function" && Object(value).format === "argand-accumulator";

export const totalsOf = (accumulator: ClmAccumulator): Totals => loadTotals(accumulator.toJSON());

/** A column whose spread is below this share of its mean keeps under seven digits of it in a summary. */
const LEAST_SPREAD = 1e-9;

/** Leaves out the levels that only rows of weight 0 have, as a fit to the rows does. */
function withoutWeightlessLevels({ outline, condensed: { factor } }: Kept): Outline {
  const length = 2 * factor.rows;
  const isUsed = (j: number) => factor.data.subarray(j * length, (j + 1) * length).some((part) => part !== 0);
  const used = new Set(indicatorCoding(outline).columns.filter((_, j) => isUsed(j)));
  const variables = outline.variables.map(({ label, levels }, variable) => {
    const terms = outline.terms.filter((term) => term.includes(variable));
    const keysOf = (level: string) =>
      indicatorCoding({
        ...outline,
        intercept: false,
        terms,
        variables: outline.variables.map((other, k) => (k === variable ? { label, levels: [level] } : other)),
      }).columns;
    const left = levels?.filter((level) => keysOf(level).some((key) => used.has(key)));
    return { label, levels: left?.length ? left : levels };
  });
  return { ...outline, variables };
}

function spellsOne(node: ReturnType<typeof parseFormula>["terms"]): boolean {
  if (node.kind === "group") return spellsOne(node.operand);
  if (node.kind !== "chain") return node.kind === "number";
  return (
    spellsOne(node.first) ||
    node.links.some(({ operator, operand }) => operator === "+" && spellsOne(operand))
  );
}

/** The model's columns, now that all levels are known. */
export function layOut({ totals, warnings = [], dates = [] }: Summary, options: PathOptions) {
  for (const name of ["weights", "subset", "naAction"] as const) {
    if (options[name] === undefined) continue;
    throw new ArgandError(
      "option",
      phrase`${theOption(name)} comes too late, since the rows were chosen and weighted as they were accumulated.`,
    );
  }
  const { formula, rows: sourceRows, kept, missing } = totals;
  const omissions = omissionWarnings(missing, totals.firstGap);
  if (!kept?.condensed.count) throw noRowsError(sourceRows, kept !== null, omissions);
  const outline = totals.weights === null ? kept.outline : withoutWeightlessLevels(kept);
  const { schema, warnings: own } = resolve(
    formula,
    outline,
    missing,
    options.intercept ? "implicit" : "none",
  );
  return {
    schema: dates.length > 0 ? { ...schema, dates } : schema,
    sourceRows,
    spellsIntercept: outline.intercept && spellsOne(parseFormula(formula).terms),
    warnings: [...warnings, ...own, ...omissions],
  };
}

export const inColumnsOf = (schema: Schema, { outline, condensed }: Kept): Condensed =>
  recode(condensed, indicatorCoding(outline).columns, columnKeys(schema));

function roundingWarnings({ design: { schema }, scaling: { centres, scales } }: Problem): string[] {
  const blurred = [...schema.columns, schema.response].filter(
    (_, j) => scales[j] > 0 && scales[j] < LEAST_SPREAD * abs(centres[j]),
  );
  if (blurred.length === 0) return [];
  return [
    `A summary keeps few digits of a spread so small beside its mean as that of ${quoteList(blurred)}. Subtract a typical value before accumulating.`,
  ];
}

/** Its design has as many rows for each of `groups`, in turn. They are in the model's columns, and by default one. */
export function summaryProblem(
  summary: Summary,
  options: PathOptions,
  groups?: readonly Condensed[],
): Problem {
  const layout = layOut(summary, options);
  const { weights, subset } = summary.totals;
  const kept = summary.totals.kept as Kept;
  const sets = groups ?? [inColumnsOf(layout.schema, kept)];
  checkSize(2 * sets[0].factor.rows * sets.length, layout.schema.columns.length);
  const rows = standIns(sets);
  const design = { ...layout, ...rows, kept: identityOrder(rows.x.rows), missing: new Int32Array() };
  const { count: nobs, logWeights } = kept.condensed;
  const rowOptions = { weights: weights ?? undefined, subset: subset ?? undefined };
  const problem = { ...poseProblem(design, options, nobs), table: null, rowOptions, logWeights };
  return { ...problem, design: { ...design, warnings: [...design.warnings, ...roundingWarnings(problem)] } };
}
