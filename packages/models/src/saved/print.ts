import { INTERCEPT } from "@argand/tables";
import {
  counted,
  formatComplexColumn,
  formatNumber,
  formatTable,
  quoteList,
  shorten,
  warningLines,
} from "@argand/tables/print";
import type { ClmFile, ModelFile, PathFile } from "./format.ts";
import { columnsNeeded } from "./input.ts";

function formatCoefficients(rows: readonly { term: string; re: number; im: number }[]): string {
  if (rows.length === 0) return "No coefficients";
  return formatTable([
    { heading: "", cells: rows.map(({ term }) => term), align: "left" },
    { heading: "Estimate", cells: formatComplexColumn(rows) },
  ]);
}

function describeClm({ series, loss, coefficients, covarianceFactor }: ClmFile): string[] {
  const name = series ? `ARIMA(${Object.values(series.orders).join(",")}) model` : "linear model";
  const detail = `loss ${shorten(loss)}${covarianceFactor ? "" : ", no intervals"}`;
  return [name, detail, formatCoefficients(coefficients)];
}

function describePath(file: PathFile): string[] {
  const { path, design } = file;
  const ends = [path[0], path[path.length - 1]].map(({ lambda }) => formatNumber(lambda, 4));
  if (file.kind === "classo")
    return ["lasso path", `${counted(path.length, "value")} of λ from ${ends.join(" to ")}`];
  const rule = file.kind === "cvClasso" ? `cross-validation (${file.chosen})` : shorten(file.criterion);
  const chosen = file.kind === "cvClasso" && file.chosen === "1se" ? file.lambda1se : file.lambdaMin;
  const { intercept, columns, re, im } = path[path.findIndex(({ lambda }) => lambda === chosen)];
  const rows = columns.map((j, k) => ({ term: design.columns[j], re: re[k], im: im[k] }));
  if (intercept.re !== 0 || intercept.im !== 0) rows.unshift({ term: INTERCEPT, ...intercept });
  return ["lasso", `λ = ${formatNumber(chosen, 4)} by ${rule}`, formatCoefficients(rows)];
}

export function formatModel(file: ModelFile): string {
  const [name, detail, table] = file.kind === "clm" ? describeClm(file) : describePath(file);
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
