/**
 * What is at fault: an `option` or argument, the text of a `formula`, the `data`, a `model` or matrix that
 * admits no answer, or a job past a stated `limit`.
 */
export type ErrorKind = "option" | "formula" | "data" | "model" | "limit";

/** Every refusal of Argand's. Its message names the cause and, where there is one, the way out. */
export class ArgandError extends Error {
  override name = "ArgandError";
  readonly kind: ErrorKind;

  constructor(kind: ErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

/** A refused value as a message shows it. Text is cut short and escaped, so that it stays text. */
export const quoted = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value.slice(0, 20)) : String(value);
