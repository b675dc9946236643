import { ArgandError } from "@argand/linalg";
import { option, phrase, theOption } from "@argand/linalg/views";
import { isTextOrList, rowOptionsShape } from "@argand/tables";
import { checkOptions } from "@argand/tables/options";
import * as z from "zod/mini";
import { COVARIANCES, checkCovariance, uncertaintyOptionsShape } from "../covariance/estimators.ts";
import type { CnlsFunctionOptions, CnlsOptions } from "./types.ts";

export const CNLS_LOSSES = ["OLS", "Huber"] as const;
export const cnlsCovariances = () => ["pooled", ...COVARIANCES] as const;

const MOST_STARTS = 10_000;
const MOST_EVALUATIONS = 1_000_000;

const byName = (example: string) =>
  z.custom(
    (value) => Object(value) === value && !isTextOrList(value),
    `a value for each name, as in ${example}`,
  );

/** The options that the shared covariances read. */
export const robustOptions = (options: CnlsOptions) => ({
  ...options,
  covariance: options.covariance === "pooled" ? undefined : options.covariance,
});

function schemaOf(isFunction: boolean) {
  const shape = {
    start: byName("{ R: 100, C: 1e-6 }"),
    lower: z.optional(byName("{ R: 0 }")),
    upper: z.optional(byName("{ a: 1 }")),
    starts: z.optional(z.int().check(z.gte(1), z.lte(MOST_STARTS))),
    loss: z.optional(z.enum(CNLS_LOSSES)),
    huberConstant: z.optional(z.number().check(z.gt(0))),
    maxEvaluations: z.optional(z.int().check(z.gte(1), z.lte(MOST_EVALUATIONS))),
    tolerance: z.optional(z.number().check(z.gt(0), z.lte(1e-3))),
    ...rowOptionsShape(),
    ...uncertaintyOptionsShape(),
    covariance: z.optional(z.enum(cnlsCovariances())),
    ...(isFunction && {
      response: z.custom(
        (value) => typeof value === "string" || Object(value) === value,
        "a column's name, an expression or the values",
      ),
    }),
  };
  return z.object(shape);
}

/** For a formula and for a function. Building one takes as long as a small fit. */
const schemas: ReturnType<typeof schemaOf>[] = [];

export function checkCnlsOptions(given: unknown, isFunction: boolean): CnlsFunctionOptions {
  schemas[Number(isFunction)] ??= schemaOf(isFunction);
  const options = checkOptions(schemas[Number(isFunction)], given, "cnls") as CnlsFunctionOptions;
  const isHuber = options.loss === "Huber";
  const idle = (["huberConstant", "bootstrap"] as const).find(
    (name) => !isHuber && options[name] !== undefined,
  );
  if (idle) throw new ArgandError("option", phrase`${theOption(idle)} needs ${option("loss", "Huber")}.`);
  if (options.covariance === "pooled" && (isHuber || options.cluster !== undefined)) {
    const other = isHuber ? option("loss", "Huber") : option("cluster");
    throw new ArgandError(
      "option",
      phrase`${other} has a covariance of its own, so it cannot go with ${option("covariance", "pooled")}.`,
    );
  }
  checkCovariance(robustOptions(options));
  return options;
}
