import { ArgandError, quoted } from "../errors.ts";
import { environmentThreads, sharingCores } from "./platform.ts";

const MOST_THREADS = 64;
/** More threads than this seldom help a job of the sizes that fit in memory. */
const MOST_BY_DEFAULT = 8;

let chosen: number | undefined;
let cores: number | undefined;

function checked(name: string, given: unknown, count: number): number {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new ArgandError(
    "option",
    `${name} must be a whole number from 1 to ${MOST_THREADS}, not ${quoted(given)}.`,
  );
}

/**
 * Sets how many threads a large job may use, the caller's among them. Results do not depend on it. Without a count,
 * returns to the default: `ARGAND_THREADS` from the environment, or else one for each core, up to 8.
 */
export function setThreads(count?: number): void {
  chosen = count === undefined ? undefined : checked("The number of threads", count, count);
}

export function threadCount(): number {
  cores ??= sharingCores();
  if (cores === 0) return 1;
  if (chosen !== undefined) return chosen;
  const setting = environmentThreads();
  return setting ? checked("ARGAND_THREADS", setting, Number(setting)) : Math.min(cores, MOST_BY_DEFAULT);
}
