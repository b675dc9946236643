import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { ENTRY_BYTES, uninitialised, type View } from "../core/view.ts";
import { copy } from "./entrywise.ts";

/** A complex matrix outside the arena: column-major (re, im) pairs. */
export interface Dense {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

export const entriesOf = ({ rows, columns }: Dense): number => rows * columns;

/** Copies a matrix into the arena. */
export function stage({ rows, columns, data }: Dense): View {
  const view = uninitialised(rows, columns);
  engine.doubles.set(data.subarray(0, 2 * rows * columns), view.address >>> 3);
  return view;
}

/** Copies a view out of the arena, as column-major (re, im) pairs. */
export function unstage(view: View): Float64Array {
  const { rows, columns, down, across, conjugated } = view;
  if (!conjugated && down === ENTRY_BYTES && (columns <= 1 || across === rows * ENTRY_BYTES)) {
    const start = view.address >>> 3;
    return engine.doubles.slice(start, start + 2 * rows * columns);
  }
  return withScratch(() => unstage(clone(view)));
}

/** A new column-major copy in the arena. */
export function clone(view: View): View {
  const result = uninitialised(view.rows, view.columns);
  copy(result, view);
  return result;
}
