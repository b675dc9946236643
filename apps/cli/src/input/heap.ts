/** Labels live on the heap, and when that is full the engine ends the process with no word on why. */

import { ArgandError } from "@argand/linalg";

/** The share of the heap that held rows may fill. */
const MOST_HEAP = 0.75;
/** What a row takes later on: joining a column's pieces, and coding its levels, copy the references to its labels. */
const BYTES_PER_ROW = 32;

/** The room for lasting objects. The engine's own figure adds that for new ones, up to 192 MB. */
function lastingLimit(total: number): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  return megabytes > 0 ? Math.min(total, megabytes * 2 ** 20) : 0.9 * total;
}

/** Refuses to hold more of a file once the heap is nearly full. `labelledRows` of its rows hold labels. */
export async function requireHeap(source: string, labelledRows: number): Promise<void> {
  const v8 = await import("node:v8");
  // Whole pages count, since long strings leave a part of each empty.
  const taken = v8
    .getHeapSpaceStatistics()
    .reduce((sum, space) => sum + (space.space_name === "new_space" ? 0 : space.space_size), 0);
  const limit = lastingLimit(v8.getHeapStatistics().heap_size_limit);
  if (taken + BYTES_PER_ROW * labelledRows < MOST_HEAP * limit) return;
  throw new ArgandError(
    "limit",
    `Cannot hold ${source} in memory, within a heap of ${Math.round(limit / 2 ** 20)} MB. Remove columns, above all those of text, or allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.`,
  );
}
