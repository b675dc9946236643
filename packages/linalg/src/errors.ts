import { type Phrase, spell } from "./phrase.ts";

/**
 * What is at fault: an `option` or argument, the text of a `formula`, the `data`, a `model` or matrix that
 * admits no answer, or a job past a stated `limit`.
 */
export type ErrorKind = "option" | "formula" | "data" | "model" | "limit";

const PHRASE = /* @__PURE__ */ Symbol("phrase");

/** Every refusal of Argand's. Its message names the cause and, where there is one, the way out. */
export class ArgandError extends Error {
  override name = "ArgandError";
  /** What is at fault. */
  readonly kind: ErrorKind;
  /** The first option that the message names, as the cause or the cure; null if it names none. */
  readonly option: string | null;

  constructor(kind: ErrorKind, message: Phrase) {
    super(spell(message));
    this.kind = kind;
    this.option = [message].flat().find((part) => typeof part === "object")?.option ?? null;
    Object.defineProperty(this, PHRASE, { value: message });
  }
}

/** The message with its options as fields. */
export const phraseOf = (error: ArgandError): Phrase => Reflect.get(error, PHRASE);

/** A refused value as a message shows it. Text is cut short and escaped, so that it stays text. */
export const quoted = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value.slice(0, 20)) : String(value);
