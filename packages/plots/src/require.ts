import { ArgandError } from "@argand/linalg";

/** Knows a result by a member, not its class, since it may come from another copy of the library. */
export function requireResult(result: unknown, member: string, caller: string, maker: string): void {
  if (typeof result === "object" && result !== null && member in result) return;
  throw new ArgandError("option", `${caller} needs the result of ${maker}.`);
}

export const requireClm = (fit: unknown, caller: string): void =>
  requireResult(fit, "diagnostics", caller, "clm");

/** The result is of the right kind, but does not have what the plot shows. */
export const nothingToDraw = (reason: string): ArgandError => new ArgandError("model", reason);
