import { ArgandError, quoted } from "../errors.ts";
import { type Phrase, phrase } from "../phrase.ts";
import { environmentThreads, sharingCores } from "./platform.ts";

const MOST_THREADS = 64;
/** More threads than this seldom help a job of the sizes that fit in memory. */
const MOST_BY_DEFAULT = 8;

let chosen: number | undefined;
let cores: number | undefined;

function checked(name: Phrase, given: unknown, count: number): number {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new ArgandError(
    "option",
    phrase`${name} must be a whole number from 1 to ${MOST_THREADS}, not ${quoted(given)}.`,
  );
}

/**
 * Sets how many threads a large job may use, the caller's among them, though never more than one for each core. Results
 * do not depend on it. Without a count, returns to the default: `ARGAND_THREADS` from the environment, or else 8.
 */
export function setThreads(count?: number): void {
  chosen =
    count === undefined
      ? undefined
      : checked([{ option: "threads", text: "The number of threads" }], count, count);
}

function allowedThreads(): number {
  if (chosen !== undefined) return chosen;
  const setting = environmentThreads();
  return setting ? checked("ARGAND_THREADS", setting, Number(setting)) : MOST_BY_DEFAULT;
}

/** Threads beyond the cores could only take turns, and would spend them waiting for each other. */
export function threadCount(): number {
  cores ??= sharingCores();
  return cores === 0 ? 1 : Math.min(cores, allowedThreads());
}
