// What the command of every regression shows: the summary, and the quantities of --derive.

import { ArgandError } from "@argand/linalg";
import type { Derived } from "@argand/models";
import { formatDerived, type RegressionFit, summaryText } from "@argand/models/internal";
import { label, parseDefinition } from "@argand/tables";
import { quote } from "@argand/tables/print";
import { Option } from "commander";
import { warningsInFlagTerms } from "../wording.ts";
import { coefficientColumns } from "./columns.ts";
import type { Result } from "./result.ts";

export interface DeriveOptions {
  readonly derive?: Readonly<Record<string, string>>;
}

export const deriveOption = (example: string): Option =>
  new Option(
    "--derive <NAME=EXPR>",
    `a function of the coefficients, with its interval, as in '${example}'; repeatable`,
  ).argParser((text, earlier: DeriveOptions["derive"] = {}) => {
    const { name, expression } = parseDefinition(text);
    if (Object.hasOwn(earlier, name)) throw new ArgandError("option", `--derive names ${quote(name)} twice.`);
    return { ...earlier, [name]: label(expression) };
  });

export const againstOption = (): Option =>
  new Option("--against <COLUMN>", "the axis of the plots bode, curve and relative, such as the frequency");

/** This runs any bootstrap that is due. */
export function regressionResult(
  fit: RegressionFit,
  level: number,
  options: DeriveOptions,
): Required<Result> & { readonly derived: readonly Derived[] | undefined } {
  const summary = summaryText(fit, level);
  const derived = options.derive && fit.derive(options.derive, { level });
  const warnings = () => [...warningsInFlagTerms(fit), ...(derived ?? []).flatMap((row) => row.warnings)];
  return {
    text: () => (derived ? `${summary}\n\n${formatDerived(derived, level)}` : summary),
    csv: () => coefficientColumns(fit, level, derived),
    json: () => ({ ...fit.toJSON(), warnings: warnings(), derived }),
    warnings,
    derived,
  };
}
