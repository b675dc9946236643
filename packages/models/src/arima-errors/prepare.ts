// From a design's rows to the problem that the search sees.

import { ArgandError } from "@argand/linalg";
import { powerOfTwoNear, withScratch } from "@argand/linalg/views";
import type { Design } from "@argand/tables";
import { counted } from "@argand/tables/print";
import { leastSquares } from "../arima/start.ts";
import { basisOf } from "../estimate/basis.ts";
import { dropAliased, type Problem as Linear, requireIndependent } from "../estimate/estimate.ts";
import { isUnbounded } from "../estimate/losses/likelihood.ts";
import { optionPairs } from "../estimate/options.ts";
import { pickColumns, type Rows, residualsOf } from "../estimate/rows.ts";
import { conjugateRoot, NEGLIGIBLE, spreadOf } from "../estimate/spread.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import { diffuseStart } from "./gaps.ts";
import { type Problem, run } from "./likelihood.ts";
import { tooLarge } from "./options.ts";
import { armaNames, type ErrorOrders, lostRows } from "./orders.ts";
import { CIRCULAR } from "./process.ts";
import { joinColumns, pack, turn, unpack } from "./recursion.ts";

export interface Source {
  /** The design's rows, scaled. */
  readonly rows: Rows;
  readonly design: Design;
}

export interface Prepared {
  /** Its y is (y − X·`offset` − `level`)/`unit`, so that neither the units nor a large mean cost any digits. */
  readonly problem: Problem;
  readonly offset: Float64Array;
  readonly level: readonly number[];
  readonly unit: number;
  /** The schema's columns, then the errors' terms; and those that have a coefficient. */
  readonly names: readonly string[];
  readonly columns: readonly number[];
  /** The regression of the differences, without its aliased columns, and the steps of its rows. */
  readonly differenced: Linear;
  readonly steps: Int32Array;
  /** Whether complex residuals can all lie on one line. */
  readonly isUnbounded: boolean;
  /** The errors' coefficients among the options. */
  readonly given: Float64Array | undefined;
  readonly start: Float64Array | undefined;
}

const norm = (pairs: Float64Array): number => conjugateRoot(spreadOf(pairs));
const isReal = (pairs: Float64Array): boolean => pairs.every((part, at) => part === 0 || at % 2 === 0);

export function requireRows(count: number, needed: number): void {
  if (count >= needed) return;
  throw new ArgandError(
    "model",
    `The series is too short for its errors: the model needs ${counted(needed, "usable row")} besides those that it starts from, and has ${count}. Add rows or lower the orders.`,
  );
}

/** The rows from the first that was kept to the last. */
export const spanOf = (kept: Int32Array): number => kept[kept.length - 1] - kept[0] + 1;

/** The steps of the series, with no data yet. */
function timeline(kept: Int32Array, orders: ErrorOrders, parts: number): Problem {
  const span = spanOf(kept);
  const hasGaps = span > kept.length;
  const observed = new Uint8Array(span);
  for (const row of kept) observed[row - kept[0]] = 1;
  const diffuse = diffuseStart(orders, observed);
  if (diffuse.size < lostRows(orders)) {
    throw new ArgandError(
      "model",
      "The gaps leave a season without the values that its differences start from. Fill one, or use no seasonal difference.",
    );
  }
  return { orders, parts, isExact: true, observed, hasGaps, diffuse, x: [], y: new Float64Array() };
}

export function prepare({ rows, design }: Source, orders: ErrorOrders, options: EstimateOptions): Prepared {
  const { kept, schema } = design;
  const excess = tooLarge(orders, spanOf(kept), spanOf(kept) > kept.length);
  if (excess) throw new ArgandError("limit", excess);
  const [lost, arma] = [lostRows(orders), armaNames(orders)];
  const names = [...schema.columns, ...arma];
  const skipped = Number(lost > 0 && schema.intercept === "column");
  const terms = names.slice(skipped);
  // A seasonal term needs two values that lie as far apart as its lag.
  const reach = orders.period * Math.max(orders.seasonal[0], orders.seasonal[2]);
  requireRows(
    Math.max(0, kept.length - lost),
    options.parameters ? 3 : Math.max(terms.length + 2, reach + 1),
  );
  const [given, start] = (["parameters", "start"] as const).map((name) =>
    optionPairs(options, name, terms, [...terms.keys()]),
  );
  const parts = isReal(rows.y) && isReal(rows.x.data) && (!given || isReal(given)) ? 1 : 2;
  const blank = timeline(kept, orders, parts);
  function overTime(pairs: Float64Array): Float64Array {
    const all = new Float64Array(2 * blank.observed.length);
    for (let at = 0; at < pairs.length; at++) all[2 * (kept[at >> 1] - kept[0]) + (at & 1)] = pairs[at];
    return pack(all, parts);
  }

  // Under white noise the filter takes differences, across gaps too.
  const regressors = [...schema.columns.keys()].slice(skipped);
  const columnOf = (j: number) => rows.x.data.subarray(2 * j * kept.length, 2 * (j + 1) * kept.length);
  const inputs = [rows.y, ...regressors.map(columnOf)];
  const white = { coefficients: new Float64Array(2 * arma.length), shape: CIRCULAR };
  const { steps, outputs } = run(blank, white, inputs.map(overTime));
  const [y, ...x] = outputs.map(({ whitened }, j) => {
    const pairs = unpack(whitened, parts);
    return j > 0 && norm(pairs) < NEGLIGIBLE * norm(inputs[j]) ? pairs.fill(0) : pairs;
  });
  const all = { x: joinColumns(x, steps.length), y, weights: null };
  const differenced = dropAliased(all, terms.slice(0, x.length), options);
  const columns = differenced.columns.map((j) => j + skipped);
  const isOnLine = withScratch(() => {
    const basis = basisOf(differenced.condensed);
    if (options.fast && !given) requireIndependent(basis, terms);
    return isUnbounded(basis) || steps.length <= 2 * (columns.length + arma.length) + 1;
  });

  const offset = given?.subarray(0, 2 * x.length) ?? leastSquares(differenced.rows);
  const left = norm(residualsOf(differenced.rows, offset));
  if (!(left > 100 * Number.EPSILON * norm(rows.y)))
    throw new ArgandError(
      "model",
      "The regressors and differences fit exactly, so there are no errors to model.",
    );
  const unit = powerOfTwoNear(left / Math.sqrt(steps.length));
  const u = residualsOf({ ...rows, x: pickColumns(rows.x, columns) }, offset);
  const level = lost > 0 ? [u[0], u[1]] : [0, 0];
  return {
    problem: {
      ...blank,
      y: overTime(u.map((part, at) => (part - level[at & 1]) / unit)),
      x: columns.flatMap((j) => [columnOf(j), turn(columnOf(j), 0, 1)].slice(0, parts).map(overTime)),
    },
    offset,
    level,
    unit,
    names,
    columns: [...columns, ...[...names.keys()].slice(schema.columns.length)],
    differenced,
    steps,
    isUnbounded: parts === 2 && isOnLine,
    given: given?.subarray(2 * x.length),
    start: start?.subarray(2 * x.length),
  };
}
