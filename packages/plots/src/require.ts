import { ArgandError } from "@argand/linalg";
import type { Fit } from "@argand/models";
import { stateOf } from "@argand/models/internal";

export function requireKind(fit: unknown, kind: Fit["kind"], caller: string): void {
  if (stateOf(fit) && (fit as Fit).kind === kind) return;
  throw new ArgandError("option", `${caller} needs the result of ${kind}.`);
}

/** The result is of the right kind, but does not have what the plot shows. */
export const nothingToDraw = (reason: string): ArgandError => new ArgandError("model", reason);
