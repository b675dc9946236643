import { ArgandError } from "@argand/linalg";
import { option, phrase, theOption } from "@argand/linalg/views";
import { isTextOrList, rowOptionsShape } from "@argand/tables";
import { checkOptions, finiteNumber, oneOf, required, such, wholeNumber } from "@argand/tables/options";
import { COVARIANCES, checkCovariance, uncertaintyOptionsShape } from "../covariance/estimators.ts";
import type { CnlsFunctionOptions, CnlsOptions } from "./types.ts";

export const CNLS_LOSSES = ["OLS", "Huber"] as const;
export const cnlsCovariances = () => ["pooled", ...COVARIANCES] as const;

const MOST_STARTS = 10_000;
const MOST_EVALUATIONS = 1_000_000;

const byName = (example: string) =>
  such((value) => Object(value) === value && !isTextOrList(value), `a value for each name, as in ${example}`);

/** The options that the shared covariances read. */
export const robustOptions = (options: CnlsOptions) => ({
  ...options,
  covariance: options.covariance === "pooled" ? undefined : options.covariance,
});

function shapeOf(isFunction: boolean) {
  return {
    start: required(byName("{ R: 100, C: 1e-6 }")),
    lower: byName("{ R: 0 }"),
    upper: byName("{ a: 1 }"),
    starts: wholeNumber({ least: 1, most: MOST_STARTS }),
    loss: oneOf(CNLS_LOSSES),
    huberConstant: finiteNumber({ above: 0 }),
    maxEvaluations: wholeNumber({ least: 1, most: MOST_EVALUATIONS }),
    tolerance: finiteNumber({ above: 0, most: 1e-3 }),
    ...rowOptionsShape(),
    ...uncertaintyOptionsShape(),
    covariance: oneOf(cnlsCovariances()),
    ...(isFunction && {
      response: required(
        such(
          (value) => typeof value === "string" || Object(value) === value,
          "a column's name, an expression or the values",
        ),
      ),
    }),
  };
}

export function checkCnlsOptions(given: unknown, isFunction: boolean): CnlsFunctionOptions {
  const options = checkOptions(shapeOf(isFunction), given, "cnls") as CnlsFunctionOptions;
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
