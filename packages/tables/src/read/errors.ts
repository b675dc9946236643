import { ArgandError, type ErrorKind } from "@argand/linalg";
import type { Settings } from "./settings.ts";

export const cannotRead = ({ source }: Settings, why: string, kind: ErrorKind = "data"): ArgandError =>
  new ArgandError(kind, `Cannot read ${source}: ${why}.`);

export const cutShort = (settings: Settings, detail = ""): ArgandError =>
  cannotRead(settings, `it is cut short${detail && `. ${detail}`}`);

export const damaged = (settings: Settings, part: string): ArgandError =>
  cannotRead(settings, `${part} is damaged`);

export const noRows = (settings: Settings): ArgandError => cannotRead(settings, "it has no rows of data");

/** What `job` gives, or the refusal that it ends in. */
export function attempt<Result>(job: () => Result): Result | ArgandError {
  try {
    return job();
  } catch (error) {
    if (error instanceof ArgandError) return error;
    throw error;
  }
}
