// The totals of one shard of a file: an even share of its rows if it is binary, and of its bytes if it is text.

import { ArgandError } from "@argand/linalg";
import { addWindow, countOf, type Sequence, type Totals } from "@argand/models/internal";
import { borrowRoom, withRoom } from "@argand/tables";
import type { Seam, Seeker, Stretch } from "@argand/tables/read";
import { Input } from "./input.ts";

/** The `number`th of `count`, from 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

export const LONGEST_REACH = 100_000;

type Order = Pick<Totals, "trend" | "maxLag" | "maxLead">;

/** How many rows are held from one batch to the next. */
export const reachOf = ({ maxLag, maxLead }: Omit<Order, "trend">): number => maxLag + maxLead;

/** One for each file, of which a row has been reached; or else why their shards could not be exact, and the cure. */
export async function seekersOf({ sources }: Input, order: Order): Promise<Seeker[] | string> {
  const seekers: Seeker[] = [];
  for (const { name, reading } of sources) {
    const seeker = await reading.seeker?.();
    if (!seeker)
      return `${name} can only be read in order. Shards need an unpacked file: one table of text that is not UTF-16, or raw I/Q, SigMF or .npy stored row after row`;
    seekers.push(seeker);
  }
  const rows = new Set(seekers.map((seeker) => ("rows" in seeker ? seeker.rows : null)));
  if (!rows.has(null))
    return rows.size === 1
      ? seekers
      : `--with joins by row, but the files have ${[...rows].join(" and ")} rows`;
  const need = order.trend ? "trend" : order.maxLag ? "lag" : order.maxLead ? "lead" : sources[1] && "--with";
  return need
    ? `${need} needs the numbers of the rows, which a shard of text cannot know. Leave out --shard, or store the rows in a binary file`
    : seekers;
}

/** The product may pass 2⁵³. */
const boundsOf = ({ number, count }: Shard, total: number): number[] =>
  [number - 1, number].map((k) => Number((BigInt(k) * BigInt(total)) / BigInt(count)));

export interface ShardJob extends Pick<Sequence, "definitions"> {
  /** Of no rows, but with the model's use of `trend`, `lag` and `lead`. */
  readonly totals: Totals;
}

/** The rows to add are those of the input from `start` up to `end`. Its first is row `offset` of the recording. */
interface Window {
  readonly offset: number;
  readonly start: number;
  readonly end: number;
}

const WHOLE: Window = { offset: 0, start: 0, end: Number.POSITIVE_INFINITY };

/** Adds rows a batch at a time, each with those that its lags and leads read. Stops keeping them at `headRows`. */
export async function addInput(
  input: Input,
  job: ShardJob,
  headRows: number,
  { offset, start, end }: Window = WHOLE,
): Promise<Totals> {
  const { maxLag, maxLead } = job.totals;
  let totals = { ...job.totals, rows: offset + start };
  for (let done = await input.readTo(0, start); done < end; ) {
    const next = Math.min(end, await input.nextBatch(done, maxLag + maxLead));
    if (next === done) break;
    const [from, to] = [Math.max(0, done - maxLag), await input.readTo(next, next + maxLead)];
    const keepsNone = countOf(totals.pieces) >= headRows;
    const window = { history: done - from, ahead: to - next, keepsNone };
    totals = withRoom((room) => addWindow(totals, job.definitions, input.slice(from, to, room), window));
    done = next;
  }
  return { ...totals, rows: totals.rows - offset - start };
}

export interface ShardResult {
  readonly totals: Totals;
  /** Of text. */
  readonly seam: Seam | null;
  /** An error that may be only that of having begun inside a quoted cell, which the shard before it can tell. */
  readonly fault: string | null;
}

async function addStretch(
  input: Input,
  stretch: Stretch,
  job: ShardJob,
  headRows: number,
): Promise<ShardResult> {
  try {
    return { totals: await addInput(input, job, headRows), seam: stretch.seam(), fault: null };
  } catch (error) {
    const isOfRows = error instanceof ArgandError && (error.kind === "data" || error.kind === "limit");
    if (!isOfRows || !(await stretch.mayBeginInQuote())) throw error;
    return { totals: job.totals, seam: stretch.seam(), fault: error.message };
  }
}

/** `seekers` are those of `whole`. */
export async function addShard(
  whole: Input,
  seekers: readonly Seeker[],
  shard: Shard,
  job: ShardJob,
  headRows: number,
): Promise<ShardResult> {
  const inputOf = (...parts: Stretch["reading"][]) => new Input(whole.file, whole.options, () => {}, parts);
  const [main] = seekers;
  const { room, giveBack } = borrowRoom();
  try {
    if (!("rows" in main)) {
      const [start, end] = boundsOf(shard, main.bytes);
      const stretch = await main.readLines(start, end, room);
      return await addStretch(inputOf(stretch.reading), stretch, job, headRows);
    }
    const [start, end] = boundsOf(shard, main.rows);
    const [from, to] = [
      Math.max(0, start - job.totals.maxLag),
      Math.min(main.rows, end + job.totals.maxLead),
    ];
    const input = inputOf(
      ...seekers.flatMap((seeker) => ("rows" in seeker ? seeker.readRows(from, to, room) : [])),
    );
    const totals = await addInput(input, job, headRows, {
      offset: from,
      start: start - from,
      end: end - from,
    });
    return { totals, seam: null, fault: null };
  } finally {
    giveBack();
  }
}
