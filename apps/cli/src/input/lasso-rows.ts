// Reads a file for the lasso: into memory, or if it is long and the flags allow, into a summary.
import { ArgandError } from "@argand/linalg";
import { indicatorCoding, noTotals, type Replay, type Summary, startSequence } from "@argand/models/internal";
import { readFormula, type Table, timeColumns, withoutRoles } from "@argand/tables";
import type { RowOptions } from "../flags.ts";
import { type DefinedTable, readDefined, withDefinitions } from "./defined.ts";
import { requireHeap } from "./heap.ts";
import { type Input, withInput } from "./input.ts";
import { accumulate, readAgain } from "./one-pass.ts";
import type { InputOptions } from "./options.ts";
import { reachOf } from "./shard.ts";

/** A file is long once its cells and its design matrix would take 128 MB, and it has many rows for each term. */
const [LONG_ENTRIES, LONG_ROWS] = [2 ** 23, 125_000];
/** Each fold has a summary of its own. */
const MOST_FOLDS = 100;
/** Enough for each fold's share of a batch to repay a call. */
const BATCH_ROWS = 8192;

interface Options extends InputOptions, RowOptions {
  readonly cv?: boolean;
  readonly nfolds?: number;
  readonly foldid?: string;
  readonly refit?: boolean;
}

export interface LassoRows {
  /** With a summary, it has only the first row. */
  readonly data: DefinedTable;
  readonly long?: { readonly summary: Summary; reread(pass: Replay<void>): Promise<void> };
}

function flagThatNeedsRows({ refit, foldid, nfolds = 0 }: Options): string | undefined {
  if (refit) return "--refit";
  if (foldid !== undefined) return "--foldid";
  return nfolds > MOST_FOLDS ? `--nfolds above ${MOST_FOLDS}` : undefined;
}

/** How many columns the first rows give the design matrix. Null if only a fit in memory can take or judge the model. */
function widthOf(formula: string, raw: Table, options: Options): number | null {
  try {
    const { outline } = readFormula(
      formula,
      withoutRoles(withDefinitions(raw, options).table, [options.weights]),
      {},
    );
    return indicatorCoding(outline).columns.length;
  } catch (error) {
    if (error instanceof ArgandError) return null;
    throw error;
  }
}

async function isLong(input: Input, formula: string, options: Options): Promise<boolean> {
  let end = await input.nextBatch(0);
  if (input.ended) return false;
  const first = input.slice(0, end);
  const width = widthOf(formula, first, options);
  if (width === null) return false;
  const most = Math.max(LONG_ROWS, Math.ceil(LONG_ENTRIES / (first.variables.length + width)));
  const hasLabels = first.variables.some((name) => first.column(name).kind === "text");
  while (end <= most && !input.ended) {
    end = await input.nextBatch(end);
    await requireHeap(input.sources[0].name, hasLabels ? end : 0);
  }
  return end > most;
}

async function readEither(file: string, formula: string, options: Options): Promise<LassoRows> {
  const plain = { ...options, define: [] };
  const start = startSequence(noTotals(formula, options), options.define);
  const reading = await withInput(file, plain, async (input) =>
    (await isLong(input, formula, options))
      ? accumulate(input, start, Boolean(options.cv))
      : { raw: await input.collect(), totals: undefined },
  );
  if (!reading) return { data: await readDefined(file, options) };
  const { raw, totals } = reading;
  const data = withDefinitions(raw, options);
  if (!totals) return { data };
  const dates = timeColumns(data.table, totals.kept?.outline.usage.predictors.columns ?? [], "days");
  const reread = (pass: Replay<void>) =>
    withInput(file, plain, (input) => readAgain(input, pass, reachOf(totals) + BATCH_ROWS));
  return { data, long: { summary: { totals, dates }, reread } };
}

export async function readForLasso(file: string, formula: string, options: Options): Promise<LassoRows> {
  const flag = flagThatNeedsRows(options);
  if (flag === undefined) return readEither(file, formula, options);
  try {
    return { data: await readDefined(file, options) };
  } catch (error) {
    if (!(error instanceof ArgandError && error.kind === "limit")) throw error;
    throw new ArgandError("limit", `${error.message} Without ${flag}, the rows of a long file are not held.`);
  }
}
