// What a path has to say about its data, and about its own accuracy.

import { option, type Phrase, phrase } from "@argand/linalg/views";
import type { WrittenDesign } from "@argand/tables";
import { counted, formatNumber, quoteList } from "@argand/tables/print";
import { type ClassoSettings, MORE_SWEEPS } from "./options.ts";
import type { Path, Units } from "./path.ts";

/** Where `thresh` alone decides, a gap above this gets a warning. */
const NOTABLE_GAP = 0.01;

export function dataWarnings(
  { schema, responses, spellsIntercept }: Pick<WrittenDesign, "schema" | "responses" | "spellsIntercept">,
  { scales }: Units,
  { intercept }: ClassoSettings,
): Phrase[] {
  const flat = intercept ? "constant" : "all zero";
  const idle = schema.columns.filter((_, j) => scales[j] === 0);
  const warnings: Phrase[] = [];
  if (spellsIntercept && !intercept)
    warnings.push(
      phrase`The formula's 1 has no effect: the lasso fits an intercept only with ${option("intercept")}.`,
    );
  if (idle.length > 0) warnings.push(`Terms that are ${flat} keep a coefficient of 0: ${quoteList(idle)}.`);
  if (scales[schema.columns.length] === 0)
    warnings.push(`${responses ? "Every" : "The"} response is ${flat}, so every coefficient is 0.`);
  return warnings;
}

/** `subject` names the path, or paths, whose worst `gap` at each `lambda` is given. */
export function gapWarnings(
  subject: string,
  { lambda, gap }: { readonly lambda: readonly number[]; readonly gap: readonly number[] },
  { tolerance, maxit }: ClassoSettings,
): Phrase[] {
  // No `thresh` is small beside a λ of 0.
  const wide = gap.filter((value, k) =>
    tolerance === null ? lambda[k] > 0 && value > NOTABLE_GAP : value > tolerance,
  );
  if (wide.length === 0) return [];
  const worst = formatNumber(
    wide.reduce((a, b) => Math.max(a, b)),
    2,
  );
  const fault = `${subject} short of the optimum at ${counted(wide.length, "value")} of λ, with a gap of up to ${worst}`;
  if (tolerance === null)
    return [
      phrase`${fault}, so the terms may be wrong. Leave out ${option("thresh")}, or give ${option("tolerance")} too.`,
    ];
  return [
    phrase`${fault} after ${counted(maxit, "sweep")}. Raise ${option("maxit")} or ${option("tolerance")}.`,
  ];
}

export function pathWarnings(path: Path, settings: ClassoSettings): Phrase[] {
  const { nlambda, maxit } = settings;
  const warnings = gapWarnings("The path stops", path, settings);
  if (path.lambda.length === nlambda) return warnings;
  const ends = `The path ends after ${path.lambda.length} of ${counted(nlambda, "value")} of λ`;
  if (path.jerr === 0) return [...warnings, `${ends}: onProgress stopped it.`];
  return [
    ...warnings,
    phrase`${ends}: the next did not converge in ${counted(maxit, "sweep")}. ${MORE_SWEEPS}`,
  ];
}
