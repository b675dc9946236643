// Fits a long file without holding it, where the model allows.
import { ArgandError } from "@argand/linalg/errors";
import { TooWideError } from "@argand/models/clm/accumulate/indicators";
import { addBatch, orderUsage, startSequence } from "@argand/models/clm/accumulate/sequence";
import { fitTotals, noTotals, type Totals } from "@argand/models/clm/accumulate/totals";
import { type ClmFit, type ClmOptions, clm } from "@argand/models/clm/index";
import { checkFormulaOptions, QUADRATIC_LOSSES } from "@argand/models/clm/options";
import type { Table } from "@argand/models/table/table";
import { sizeOf } from "./input/bytes.ts";
import { type InputOptions, readTable } from "./input/index.ts";
import { filesOf, type Input, withInput } from "./input/input.ts";

const LONGEST_LAG = 100_000;

type Settings = ClmOptions & { readonly weights?: string | undefined; readonly subset?: string | undefined };

const needsRows = ({ loss = "likelihood", orders, scaling = "none" }: Settings): boolean =>
  !QUADRATIC_LOSSES.some((name) => name === loss) || orders !== undefined || scaling !== "none";

/** The totals of all rows; or the rows themselves, if the first batch shows that they had better be held. */
async function accumulate(
  input: Input,
  empty: Totals,
  definitions?: readonly string[],
): Promise<Totals | Table> {
  const step = await input.batchRows();
  let end = await input.reach(step);
  let sequence = startSequence(empty, definitions);
  if (end < step || orderUsage(sequence, input.slice(0, 1)).maxLag > LONGEST_LAG) return input.collect();
  for (let start = 0; start < end; start = end, end = await input.reach(end + step)) {
    try {
      sequence = addBatch(sequence, input.slice(start, end));
    } catch (error) {
      if (error instanceof TooWideError && start === 0) return input.collect();
      throw error;
    }
  }
  return sequence.totals;
}

async function readOnce(
  file: string,
  formula: string,
  settings: Settings,
  options: InputOptions,
): Promise<Totals | Table> {
  try {
    return await withInput(file, options, (input) =>
      accumulate(input, noTotals(formula, settings), options.define),
    );
  } catch (error) {
    if (!(error instanceof TooWideError)) throw error;
    const canRewind = filesOf(file, options).every((name) => name !== "-" && sizeOf(name) !== undefined);
    if (canRewind) return readTable(file, { ...options, quiet: true });
    throw new ArgandError(
      "limit",
      `${error.message} Give the rows in a file, which can be read a second time.`,
    );
  }
}

/**
 * Reads a file for `clm`, and returns the function that fits it. Unless `keepRows` is set, the fit of a long
 * file may hold no rows.
 */
export async function readForClm(
  file: string,
  formula: string,
  settings: Settings,
  options: InputOptions & { readonly keepRows?: boolean },
): Promise<(onProgress?: ClmOptions["onProgress"]) => ClmFit> {
  const checked = checkFormulaOptions(settings);
  const inMemory = options.keepRows || needsRows(settings);
  const data = await (inMemory ? readTable(file, options) : readOnce(file, formula, settings, options));
  return (onProgress) =>
    "column" in data ? clm(formula, data, { ...settings, onProgress }) : fitTotals(data, checked);
}
