// What the file of every kind of model holds, as docs/saving.md describes it, and how damage is reported.
import { ArgandError } from "@argand/linalg";
import * as z from "zod/mini";

/** The types of field that several kinds have. */
export function fieldTypes() {
  const complex = z.object({ re: z.number(), im: z.number() });
  return { complex, count: z.int().check(z.gte(0)), names: z.array(z.string()) };
}

export function commonFields() {
  const { count, names } = fieldTypes();
  return {
    formula: z.nullable(z.string()),
    nobs: count,
    warnings: names,
    input: z.object({
      definitions: z.array(z.object({ name: z.string(), expression: z.string(), reads: names })),
      missingCodes: z.array(z.object({ column: z.nullable(z.string()), value: z.string() })),
      joinedPrefixes: names,
      unnamedColumns: z.nullable(count),
    }),
    design: z.object({
      response: z.string(),
      dates: z.optional(z.array(z.string())),
      overMatrix: z.optional(z.boolean()),
      intercept: z.enum(["column", "implicit", "none"]),
      reads: names,
      variables: z.array(
        z.object({ expression: z.string(), levels: z.nullable(names.check(z.minLength(2))) }),
      ),
      terms: z.array(z.array(count).check(z.minLength(1))),
      columns: names,
      nextTrend: z.int().check(z.gte(1)),
    }),
  };
}

/** The values that a function's fields accept. */
export type FieldsOf<Fields extends () => z.core.$ZodShape> = z.output<z.ZodMiniObject<ReturnType<Fields>>>;

export type ModelFile = FieldsOf<typeof commonFields> & { kind: string };

export class DamageError extends ArgandError {
  readonly fault: string;

  constructor(fault: string) {
    super("data", `The saved model is damaged: ${fault}. Restore it from a copy, or fit and save it again.`);
    this.fault = fault;
  }
}

/** Refuses a file whose fields disagree. */
export function demand(holds: boolean, fault: string): void {
  if (!holds) throw new DamageError(fault);
}

/** The result of reading a field, in which any refusal means damage. */
export function reading<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ArgandError)) throw error;
    throw new DamageError(`${field} cannot be read (${error.message.split("\n")[0].replace(/[.:]$/, "")})`);
  }
}

export const areSame = <Value>(a: readonly Value[], b: readonly Value[]): boolean =>
  a.length === b.length && a.every((value, k) => value === b[k]);

export const areDistinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

/** Whether positions rise and stay below `count`. */
export const areRising = (positions: readonly number[], count: number): boolean =>
  positions.every((position, k) => position < count && (k === 0 || position > positions[k - 1]));
