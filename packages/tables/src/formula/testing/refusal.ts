import { ArgandError } from "@argand/linalg";

/** "kind: message" of the ArgandError that `action` throws, or "accepted". Any other error passes through. */
export function refusal(action: () => unknown): string {
  try {
    action();
    return "accepted";
  } catch (error) {
    if (error instanceof ArgandError) return `${error.kind}: ${error.message}`;
    throw error;
  }
}
