// The axis along which a series is drawn: its rows, or a column of the data.

import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import { type ColumnInput, type Data, requireNumbers, toTable } from "@argand/tables";
import { such } from "@argand/tables/options";
import { countAxis, extent, xAxis } from "../axes.ts";
import { abbreviate } from "../labels.ts";
import type { PlotAxis } from "../types.ts";

/** For plots that draw the rows in order. */
export interface TimeOptions {
  /**
   * A rising number or date for each row of the data, to draw along in place of the row's number. Data with that one
   * column, such as `{ date }`, also names the axis. A forecast goes on at the pace of the last rows.
   */
  readonly time?: ColumnInput | Data | undefined;
}

export const timeOption = () =>
  such<ColumnInput | Data>((value) => Object(value) === value, "a column of times");

export interface Timeline {
  /** Where a row (from 0) lies. It need not be whole. */
  at(row: number): number;
  readonly axis: PlotAxis;
}

const DAY = 86_400_000;
/** The rows over which the pace of the times is measured, since months differ in length. */
const PACE = 12;
const MOST_TICKS = 6;

/** Round dates between these two, each counted in days since 1970, and the part of its ISO text that tells them apart. */
function dateTicks(low: number, high: number): { ticks: number[]; from: number; to: number } {
  const multiples = (step: number, first: number, last: number): number[] =>
    Array.from(
      { length: Math.floor(last / step) - Math.ceil(first / step) + 1 },
      (_, k) => (Math.ceil(first / step) + k) * step,
    );
  const least = (high - low) / MOST_TICKS;
  const seconds = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200];
  const step = [...seconds.map((count) => count / 86_400), 1, 2, 7, 14].find((days) => days >= least);
  if (step) {
    const [from, to] = step >= 1 ? [0, 10] : step < 1 / 1440 ? [11, 19] : [5, 16];
    return { ticks: multiples(step, low, high), from, to };
  }
  const months =
    [1, 2, 3, 6, 12, 24, 60, 120, 240, 600].find((count) => 30.5 * count >= least) ??
    1200 * Math.ceil(least / 36_500);
  const ticks = multiples(months, low / 30.436875 - 1, high / 30.436875 + 1).map(
    (month) => Date.UTC(1970, month) / DAY,
  );
  return { ticks: ticks.filter((tick) => tick >= low && tick <= high), from: 0, to: months < 12 ? 7 : 4 };
}

function dateAxis(axis: PlotAxis): PlotAxis {
  const { ticks, from, to } = dateTicks(...axis.domain);
  const tickFormat = (days: number) =>
    new Date(Math.round(days * DAY)).toISOString().slice(from, to).replace("T", " ");
  return ticks.length > 1 ? { ...axis, ticks, tickFormat } : axis;
}

/** The axis for these fitted rows, and for those of a forecast after them. */
export function timeline(
  time: TimeOptions["time"],
  past: Float64Array,
  future = new Float64Array(),
): Timeline {
  const rows = [...past, ...future];
  if (!time)
    return {
      at: (row) => row + 1,
      axis: countAxis(
        "Row",
        extent(rows).map((row) => row + 1),
      ),
    };
  function refuse(fault: string): never {
    throw new ArgandError("option", phrase`${theOption("time")} ${fault}.`);
  }
  const table = toTable(("length" in time || "re" in time ? { Time: time } : time) as Data);
  if (table.variables.length !== 1) refuse("must be one column");
  const [name] = table.variables;
  const column = requireNumbers(table.column(name), table, () => "The column of times");
  const { re: times, im } = column;
  const last = past[past.length - 1];
  if (table.rows <= last) refuse("must have a value for each row of the data");
  const bad = past.find(
    (row, i) => !Number.isFinite(times[row]) || im[row] !== 0 || (i > 0 && times[row] <= times[past[i - 1]]),
  );
  if (bad !== undefined)
    refuse(`must hold real numbers or dates that rise, but does not at ${table.locate(bad)}`);
  const earlier = past[Math.max(0, past.length - 1 - PACE)];
  const pace = (times[last] - times[earlier]) / (last - earlier) || 1;
  const isKnown = future.every((row, i) => times[row] > times[i > 0 ? future[i - 1] : last]);
  function at(row: number): number {
    const whole = Math.round(row);
    const from = whole <= last || isKnown ? whole : last;
    return times[from] + (row - from) * pace;
  }
  const axis = xAxis(abbreviate(name), extent(rows).map(at));
  return { at, axis: column.time === "days" ? dateAxis(axis) : axis };
}
