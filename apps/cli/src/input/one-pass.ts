// Fits a long file without holding it, where the model allows: in one pass, and a second for a robust covariance.
import { ArgandError } from "@argand/linalg";
import { type ClmFit, type ClmOptions, clm } from "@argand/models";
import {
  addBatch,
  checkFormulaOptions,
  fitTotals,
  isRobust,
  noTotals,
  orderUsage,
  QUADRATIC_LOSSES,
  type Replay,
  type Sequence,
  secondPass,
  startSequence,
  TooWideError,
  type Totals,
} from "@argand/models/internal";
import type { Table } from "@argand/tables";
import { type DefinedTable, withDefinitions } from "./defined.ts";
import { type Input, readTable, withInput } from "./input.ts";
import type { InputOptions } from "./options.ts";
import { LONGEST_REACH, reachOf, seekersOf } from "./shard.ts";

const SECOND_READING =
  "Drop terms, or give the rows in a file: that can be read again into memory, where only coefficients count.";

type Settings = ClmOptions & { readonly [Option in "weights" | "subset" | "cluster"]?: string | undefined };

export const isQuadratic = (loss: ClmOptions["loss"] = "likelihood"): boolean =>
  QUADRATIC_LOSSES.some((name) => name === loss);

const needsRows = ({ loss, orders, errors, seasonal, scaling = "none", instruments }: Settings): boolean =>
  !isQuadratic(loss) ||
  (orders ?? errors ?? seasonal) !== undefined ||
  scaling !== "none" ||
  instruments !== undefined;

/** All the rows, before `--define`; or their totals, and the first row to tell their names. */
interface Reading {
  readonly raw: Table;
  readonly totals?: Totals;
}

/** A shorter file is read before a thread has warmed up. */
const SHARED_BYTES = 1 << 24;

/** The totals of a long file that can seek, given those of its first batch. Null if it is to be read in order. */
async function inShards(input: Input, start: Sequence, first: Totals): Promise<Totals | null> {
  const seekers = await seekersOf(input, first);
  if (typeof seekers === "string") return null;
  const bytes = seekers.reduce((sum, seeker) => sum + seeker.bytes, 0);
  return bytes > SHARED_BYTES
    ? (await import("./threads.ts")).shareShards(input, start, first, seekers)
    : null;
}

/**
 * Keeps the rows after all if the first batch shows that they are few, or that the model needs them. Totals have a
 * column for every level, so they can grow too wide for a model that fits in memory: then it gives up, with null.
 */
export async function accumulate(
  input: Input,
  start: Sequence,
  readsTwice: boolean,
): Promise<Reading | null> {
  let end = await input.nextBatch(0);
  const raw = input.slice(0, 1);
  if (input.ended || (readsTwice && !input.canBeReread) || reachOf(orderUsage(start, raw)) > LONGEST_REACH)
    return { raw: await input.collect() };
  let sequence = start;
  for (let done = 0; done < end; done = end, end = await input.nextBatch(end, reachOf(sequence.totals))) {
    try {
      sequence = addBatch(sequence, input.slice(done, end));
      const totals = done === 0 ? await inShards(input, start, sequence.totals) : null;
      if (totals) return { raw, totals };
    } catch (error) {
      if (!(error instanceof TooWideError)) throw error;
      if (done === 0) return { raw: await input.collect() };
      if (!input.canBeReread) throw new ArgandError("limit", `${error.message} ${SECOND_READING}`);
      input.printsNotes = false;
      return null;
    }
  }
  return { raw, totals: sequence.totals };
}

export async function readAgain(input: Input, pass: Replay<unknown>, reach: number): Promise<void> {
  input.printsNotes = false;
  for (
    let done = 0, end = await input.nextBatch(0);
    done < end;
    done = end, end = await input.nextBatch(end, reach)
  )
    pass.add(input.slice(done, end));
}

/** Reads a file for `clm`. Unless `keepRows` is set, the fit of a long file may hold no rows, nor its `data`. */
export async function readForClm(
  file: string,
  formula: string,
  settings: Settings,
  options: InputOptions & { readonly keepRows: boolean },
): Promise<{ data: DefinedTable; fitRows(onProgress: ClmOptions["onProgress"]): ClmFit }> {
  const checked = checkFormulaOptions(settings);
  const plain = { ...options, define: [] };
  const start = startSequence(noTotals(formula, settings), options.define);
  const streams = !options.keepRows && !needsRows(settings);
  const reading = streams
    ? await withInput(file, plain, (input) => accumulate(input, start, isRobust(checked)))
    : null;
  const { raw, totals } = reading ?? { raw: await readTable(file, plain) };
  const data = withDefinitions(raw, options);
  const pass = totals && secondPass(totals, start.definitions, checked);
  if (pass) await withInput(file, plain, (input) => readAgain(input, pass, reachOf(totals)));
  return {
    data,
    fitRows: (onProgress) =>
      totals
        ? (pass?.finish() ?? fitTotals(totals, checked))
        : clm(formula, data.table, { ...settings, onProgress }),
  };
}
