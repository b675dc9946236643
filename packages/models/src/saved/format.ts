// Version 1 of the saved format, as docs/saving.md describes it. Every later release must read what this accepts.
import { ArgandError } from "@argand/linalg";
import * as z from "zod/mini";

export const FORMAT = "argand-model";
export const FORMAT_VERSION = 1;

export function fileSchema() {
  const complex = z.object({ re: z.number(), im: z.number() });
  const count = z.int().check(z.gte(0));
  const nonNegative = z.number().check(z.gte(0));
  const names = z.array(z.string());
  const scale = z.object({ shift: z.number(), divisor: z.number().check(z.gt(0)) });
  const scales = z.object({ re: scale, im: scale });
  const matrix = z.array(z.array(z.number()));
  const parts = z.array(z.nullable(z.number()));

  const common = {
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
  const series = z.object({
    orders: z.object({ p: count, d: count, q: count }),
    lastValues: z.nullable(z.array(complex)),
    lastErrors: z.array(complex),
    errorJacobian: z.array(z.array(complex)),
    recentRows: count,
    recentColumns: z.array(
      z.union([
        z.object({ name: z.string(), text: z.array(z.nullable(z.string())) }),
        z.object({ name: z.string(), re: parts, im: parts }),
      ]),
    ),
  });
  const path = z
    .array(
      z.object({
        lambda: nonNegative,
        intercept: complex,
        columns: z.array(count),
        re: z.array(z.number()),
        im: z.array(z.number()),
      }),
    )
    .check(z.minLength(1));

  return z.discriminatedUnion("kind", [
    z.object({
      kind: z.literal("clm"),
      ...common,
      loss: z.string(),
      coefficients: z.array(z.object({ term: z.string(), column: count, ...complex.shape })),
      scaling: z.nullable(z.object({ response: scales, columns: z.array(scales) })),
      dfResidual: z.number(),
      errorFactor: z.nullable(matrix),
      covarianceFactor: z.nullable(matrix),
      series: z.nullable(series),
    }),
    z.object({ kind: z.literal("classo"), ...common, path }),
    z.object({
      kind: z.literal("cvClasso"),
      ...common,
      lambdaMin: nonNegative,
      lambda1se: nonNegative,
      chosen: z.enum(["min", "1se"]),
      path,
    }),
    z.object({ kind: z.literal("icClasso"), ...common, criterion: z.string(), lambdaMin: nonNegative, path }),
  ]);
}

export type ModelFile = z.output<ReturnType<typeof fileSchema>>;
export type ClmFile = Extract<ModelFile, { kind: "clm" }>;
export type PathFile = Exclude<ModelFile, ClmFile>;

export const damaged = (fault: string): ArgandError =>
  new ArgandError(
    "data",
    `The saved model is damaged: ${fault}. Restore it from a copy, or fit and save it again.`,
  );

/** Refuses a file whose fields disagree. */
export function demand(holds: boolean, fault: string): void {
  if (!holds) throw damaged(fault);
}

/** The result of reading a field, in which any refusal means damage. */
export function reading<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ArgandError)) throw error;
    throw damaged(`${field} cannot be read (${error.message.split("\n")[0].replace(/[.:]$/, "")})`);
  }
}

export const areSame = <Value>(a: readonly Value[], b: readonly Value[]): boolean =>
  a.length === b.length && a.every((value, k) => value === b[k]);

export const areDistinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

/** Whether positions rise and stay below `count`. */
export const areRising = (positions: readonly number[], count: number): boolean =>
  positions.every((position, k) => position < count && (k === 0 || position > positions[k - 1]));
