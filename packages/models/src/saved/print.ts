import {
  counted,
  formatComplexColumn,
  formatTable,
  quoteList,
  shorten,
  warningLines,
} from "@argand/tables/print";
import type { ModelFile } from "../fit/file.ts";
import { kindOf } from "../kinds.ts";
import { columnsNeeded } from "./input.ts";

function formatCoefficients(rows: readonly { term: string; re: number; im: number }[]): string {
  if (rows.length === 0) return "No coefficients";
  return formatTable([
    { heading: "", cells: rows.map(({ term }) => term), align: "left" },
    { heading: "Estimate", cells: formatComplexColumn(rows) },
  ]);
}

export function formatModel(file: ModelFile): string {
  const { name, detail, coefficients } = kindOf(file).describe(file);
  const table = coefficients && formatCoefficients(coefficients);
  const needed = columnsNeeded(file);
  const heading = [
    `Saved complex ${name}${file.formula === null ? "" : `: ${shorten(file.formula, 200)}`}`,
    `${counted(file.nobs, "row")}, ${detail}`,
    ...file.input.definitions.map(
      ({ name, expression }) => `Defines ${shorten(`${name} = ${expression}`, 200)}`,
    ),
    `Reads ${file.formula === null ? "a matrix" : quoteList(needed) || "no columns"}`,
  ];
  const warnings = warningLines(file);
  return [heading.join("\n"), table, warnings.join("\n")].filter(Boolean).join("\n\n");
}
