// Estimates with their intervals, as tables and as sentences.

import type { Bounds, Derived, Forecast } from "@argand/models";
import type { RegressionFit } from "@argand/models/internal";
import { counted, formatPercent, quote } from "@argand/tables/print";
import { complexNumber, evenFormats, isReal, pValue, type Quantity } from "./digits.ts";
import { textColumn } from "./table.ts";
import type { Column, Optional, Table } from "./types.ts";

type Part = "re" | "im";

export interface Estimate extends Quantity, Bounds {
  readonly name: string;
  /** Of the test that it is 0. */
  readonly pValue?: number | null;
}

const PART_NAMES = { re: "real part", im: "imaginary part" };

const partsOf = (quantity: Quantity): Part[] => (isReal(quantity) ? ["re"] : ["re", "im"]);

export function estimatesOf(fit: RegressionFit, level?: number): Estimate[] {
  const { stdErrors, coefficients } = fit;
  const { jointTests } = fit.summary({ level });
  return fit.confint({ level }).map(({ term, ...bounds }, j) => ({
    name: term,
    value: coefficients[j],
    stdError: stdErrors?.[j],
    ...bounds,
    pValue: jointTests[j].pValue,
  }));
}

/** A row for each part. `noun` heads the names. */
export function estimateTable(
  title: string,
  noun: string,
  estimates: readonly Estimate[],
  level: number,
  notes: readonly Optional<string>[] = [],
): Optional<Table> {
  if (estimates.length === 0) return null;
  const formats = evenFormats(estimates);
  const rows = estimates.flatMap((estimate, k) =>
    partsOf(estimate).map((part) => ({ estimate, part, format: formats[k] })),
  );
  const once = (cell: (estimate: Estimate) => string) =>
    rows.map(({ estimate, part }) => (part === "re" ? cell(estimate) : null));
  const column = (heading: string, key: "value" | "stdError" | "lower" | "upper"): Column => ({
    heading,
    cells: rows.map(({ estimate, part, format }) => format(estimate[key]?.[part])),
  });
  const group = `${formatPercent(level)} interval`;
  const hasErrors = estimates.some(({ stdError }) => stdError);
  const hasParts = rows.length > estimates.length;
  const hasTests = estimates.some((estimate) => typeof estimate.pValue === "number");
  return {
    title,
    columns: [
      textColumn(
        noun,
        once(({ name }) => name),
      ),
      hasParts &&
        textColumn(
          "Part",
          rows.map(({ part }) => (part === "re" ? "Re" : "Im")),
        ),
      column("Estimate", "value"),
      hasErrors && column("Std. error", "stdError"),
      hasErrors && { ...column("Lower", "lower"), group },
      hasErrors && { ...column("Upper", "upper"), group },
      hasTests && { heading: "p", cells: once((estimate) => pValue(estimate.pValue ?? null)) },
    ],
    notes: [
      hasTests && `p is for the test that the coefficient is 0${hasParts ? " in both parts" : ""}.`,
      !hasErrors && "There are no standard errors.",
      ...notes,
    ],
  };
}

const stepsOf = (forecast: readonly Forecast[]): Estimate[] =>
  forecast.flatMap(({ step, mean, ...rest }) => (mean ? { ...rest, name: String(step), value: mean } : []));

export function forecastTable(forecast: readonly Forecast[], level: number): Table {
  const steps = stepsOf(forecast);
  const formats = evenFormats(steps);
  const hasBounds = steps.some(({ lower }) => lower);
  const parts: Part[] = steps.every(isReal) ? ["re"] : ["re", "im"];
  const column = (part: Part, heading: string, key: "value" | "lower" | "upper"): Column => ({
    heading,
    ...(parts.length > 1 && { group: part === "re" ? "Real part" : "Imaginary part" }),
    cells: steps.map((step, k) => formats[k](step[key]?.[part])),
  });
  return {
    title: "Forecast",
    columns: [
      textColumn(
        "Step",
        steps.map(({ name }) => name),
      ),
      ...parts.flatMap((part) => [
        column(part, "Mean", "value"),
        hasBounds && column(part, "Lower", "lower"),
        hasBounds && column(part, "Upper", "upper"),
      ]),
    ],
    notes: [hasBounds && `The bounds are ${formatPercent(level)} prediction intervals.`],
  };
}

/** Such as "2.000, with a 95% interval from 1.000 to 3.000". */
function inWords(estimate: Estimate, interval: string): string {
  const [format] = evenFormats([estimate]);
  const { lower, upper } = estimate;
  const value = complexNumber(estimate, format);
  if (!lower || !upper) return `${value}, with no interval`;
  const ranges = partsOf(estimate).map(
    (part, _, { length }) =>
      `from ${format(lower[part])} to ${format(upper[part])}${length > 1 ? ` in the ${PART_NAMES[part]}` : ""}`,
  );
  return `${value}; its ${interval} runs ${ranges.join(" and ")}`;
}

export function forecastSentence(forecast: readonly Forecast[], level: number): Optional<string> {
  const last = stepsOf(forecast).at(-1);
  const interval = `${formatPercent(level)} prediction interval`;
  return last && `The forecast ${counted(Number(last.name), "step")} ahead is ${inWords(last, interval)}.`;
}

export function derivedSentence(quantity: Derived, level: number): string {
  const doubt = quantity.lower && quantity.warnings.length > 0 ? ", but may not hold" : "";
  return `${quote(quantity.name)} is ${inWords(quantity, `${formatPercent(level)} interval`)}${doubt}.`;
}
