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
