// An ARIMA fit as its user sees it: checks, warnings, fitted values, and the state to forecast from.

import { ArgandError } from "@argand/linalg";
import type { Dense } from "@argand/linalg/views";
import type { Design, Table } from "@argand/tables";
import { counted, formatNumber } from "@argand/tables/print";
import { type Estimate, UNFINISHED } from "../estimate/estimate.ts";
import { pickPairs } from "../estimate/rows.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import type { Sample } from "../fit/diagnostics.ts";
import { ownError, type RegressionModel, unscaled } from "../fit/predict.ts";
import { estimateSeries } from "./estimate.ts";
import { leastRoot } from "./polynomials.ts";
import { leadWarning, recentRows } from "./recent.ts";
import { EDGE } from "./search.ts";
import { countOf, keepColumns, layOut, linearise, type Observed, partOf, type Series } from "./series.ts";
import { residualBootstrap } from "./simulate.ts";
import { type ArimaState, type Dynamics, polynomialsOf, termNames } from "./state.ts";
import type { Orders } from "./types.ts";

interface Source {
  /** The design's rows, scaled. */
  readonly observed: Observed;
  readonly design: Design;
  readonly table: Table | undefined;
  readonly scaling: RegressionModel["scaling"];
}

export interface FittedSeries {
  readonly estimate: Estimate;
  readonly state: ArimaState;
  sample(): Sample;
  /** The series without its aliased columns. */
  linear(): Series;
}

function requireLength({ runs }: Observed, series: Series, [p, d, q]: Orders, needed: number): void {
  const count = countOf(series);
  if (count >= needed) return;
  const where = runs.length > 1 ? `each of the ${runs.length} runs between its gaps` : "it";
  const after = p + d > 0 ? ` after the ${counted(p + d, "row")} that ${where} starts from` : "";
  throw new ArgandError(
    "model",
    `The series is too short for ARIMA(${p},${d},${q}): the model needs ${counted(needed, "usable row")}${after}, and there ${count === 1 ? "is" : "are"} ${count}. Add rows or lower the orders.`,
  );
}

function gapWarning({ observed: { runs }, design, table }: Source, [p, d]: Orders): string[] {
  if (runs.length === 1) return [];
  const row = design.kept[runs[0].end - 1] + 1;
  const given = p + d > 0 ? `, conditioning on ${counted(p + d, "row")}` : "";
  return [
    `The series has ${counted(runs.length - 1, "gap")}, the first at ${table?.locate(row) ?? `row ${row + 1}`}. The model starts afresh after each${given}.`,
  ];
}

function rootWarnings({ ar, ma }: Dynamics): { notes: string[]; atEdge: boolean } {
  const [arRoot, maRoot] = [leastRoot(ar), leastRoot(ma)];
  const notes = [
    arRoot <= 1 &&
      `The AR part is not stationary: it has a root of modulus ${formatNumber(arRoot, 4)}. Consider a higher d.`,
    maRoot < EDGE &&
      `The MA part is at or past the edge of invertibility, with a root of modulus ${formatNumber(maRoot, 4)}, so standard errors are unreliable. Consider a lower d or q.`,
  ];
  return { notes: notes.filter((note) => note !== false), atEdge: maRoot < EDGE };
}

/** The last `count` rows of each column, with 0 for those before the last `available`. */
function lastRows({ rows, columns, data }: Dense, count: number, available: number): number[] {
  const tail = new Float64Array(2 * count * columns);
  const taken = Math.min(count, available);
  for (let j = 0; j < columns; j++)
    tail.set(partOf(data, { start: rows - taken, end: rows }, j, rows), 2 * ((j + 1) * count - taken));
  return Array.from(tail, (part) => part + 0); // JSON has no −0
}

const asColumn = (data: Float64Array): Dense => ({ rows: data.length / 2, columns: 1, data });

export function fitSeries(source: Source, [p, d, q]: Orders, options: EstimateOptions): FittedSeries {
  const { observed, design, table } = source;
  const { schema, kept } = design;
  const orders: Orders = [p, d, q];
  const names = termNames(schema, orders);
  const series = layOut(observed, orders);
  requireLength(observed, series, orders, options.parameters ? 1 : names.length + 1);
  const result = estimateSeries(series, names, options, residualBootstrap(observed, series, orders));
  const { columns, beta } = result;
  const { notes, atEdge } = rootWarnings(polynomialsOf(schema.columns.length, orders, columns, beta));
  const own = result.warnings.filter((warning) => !(atEdge && warning === UNFINISHED));

  const linear = () => keepColumns(series, columns.slice(0, columns.length - q));
  const { rows, e } = linearise(linear(), beta);
  const last = observed.runs[observed.runs.length - 1];
  const modelled = last.end - last.start - p - d;
  const state: ArimaState = {
    orders,
    levels: modelled < 0 ? null : lastRows(asColumn(observed.rows.y), p + d, p + d),
    errors: lastRows(asColumn(e), q, Math.max(modelled, 0)),
    jacobian: lastRows(rows.x, q, Math.max(modelled, 0)),
    recent: recentRows(table, schema.usage.predictors, kept[kept.length - 1] + 1),
  };

  function sample(): Sample {
    const { picks } = series;
    const isModelled = new Uint8Array(kept.length);
    for (const pick of picks) isModelled[pick] = 1;
    const scaledMeans = pickPairs(observed.rows.y, kept.length, 1, picks).map((part, at) => part - e[at]);
    return {
      x: rows.x,
      y: pickPairs(design.y, kept.length, 1, picks),
      means: unscaled(source, scaledMeans),
      weights: rows.weights,
      noise: ownError(rows.weights),
      kept: picks.map((pick) => kept[pick]),
      missing: Int32Array.from([...design.missing, ...kept.filter((_, i) => !isModelled[i])]).sort(),
    };
  }
  return {
    estimate: {
      ...result,
      warnings: [...gapWarning(source, orders), ...leadWarning(design), ...own, ...notes],
    },
    state,
    sample,
    linear,
  };
}
