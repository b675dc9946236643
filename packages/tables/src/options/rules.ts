// What an option may be. These are plain functions, since a schema library would add 7 kB (gzipped) to every bundle,
// and building its schemas would take as long as a small fit.
import { counted, quote } from "../print/text.ts";

export interface Fault {
  /** Where in a list it lies. */
  readonly path: readonly number[];
  /** What would have been accepted, in words that follow "must be". */
  readonly allowed: string;
}

export interface Rule<Value = unknown> {
  faultIn(value: unknown): Fault | null;
  /** Otherwise the option may be left out. */
  readonly isRequired?: true;
  /** Only for its type. */
  readonly accepted?: Value;
}

/** Any value that passes a test. */
export const such = <Value>(test: (value: unknown) => boolean, allowed: string): Rule<Value> => ({
  faultIn: (value) => (test(value) ? null : { path: [], allowed }),
});

export const anyValue = <Value>(): Rule<Value> => ({ faultIn: () => null });

export const required = <Value>(rule: Rule<Value>): Rule<Value> => ({ ...rule, isRequired: true });

/** A rule, with a further test of the values that pass it. */
export const narrowed = <Value>(
  rule: Rule<Value>,
  test: (value: Value) => boolean,
  allowed: string,
): Rule<Value> => ({
  faultIn: (value) => rule.faultIn(value) ?? (test(value as Value) ? null : { path: [], allowed }),
});

export const trueOrFalse = (): Rule<boolean> => such((value) => typeof value === "boolean", "true or false");

export const anyText = (): Rule<string> => such((value) => typeof value === "string", "text");

export const oneOf = <const Value>(values: readonly Value[]): Rule<Value> => ({
  faultIn: (value) =>
    values.includes(value as Value)
      ? null
      : { path: [], allowed: `${values.length > 1 ? "one of " : ""}${values.map(quote).join(", ")}` },
});

interface Bounds {
  readonly least?: number;
  readonly above?: number;
  readonly most?: number;
  readonly below?: number;
}

function breach(
  x: number,
  { least = -Infinity, above = -Infinity, most = Infinity, below = Infinity }: Bounds,
) {
  if (x < least) return `at least ${least}`;
  if (x <= above) return `greater than ${above}`;
  if (x > most) return `at most ${most}`;
  return x >= below ? `less than ${below}` : null;
}

const bounded = (isKind: (value: unknown) => boolean, kind: string, bounds: Bounds): Rule<number> => ({
  faultIn(value) {
    const allowed = isKind(value) ? breach(value as number, bounds) : kind;
    return allowed === null ? null : { path: [], allowed };
  },
});

export const finiteNumber = (bounds: Bounds = {}): Rule<number> =>
  bounded(Number.isFinite, "a finite number", bounds);

export const wholeNumber = (bounds: Bounds = {}): Rule<number> =>
  bounded(Number.isInteger, "a whole number", {
    least: Number.MIN_SAFE_INTEGER,
    most: Number.MAX_SAFE_INTEGER,
    ...bounds,
  });

export const listOf = <Value>(rule: Rule<Value>, fewest = 0): Rule<Value[]> => ({
  faultIn(value) {
    if (!Array.isArray(value)) return { path: [], allowed: "an array" };
    for (const [at, entry] of value.entries()) {
      const fault = rule.faultIn(entry);
      if (fault) return { ...fault, path: [at, ...fault.path] };
    }
    return value.length < fewest
      ? { path: [], allowed: `an array of at least ${counted(fewest, "value")}` }
      : null;
  },
});
