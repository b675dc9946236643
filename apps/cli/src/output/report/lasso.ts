// The report of classo, or of merge --lasso.

import type { ClmFit, CvClassoFit, OneOrSeveral, PathFit } from "@argand/models";
import { DEFAULT_LEVEL, pathStateOf, resolveLambda } from "@argand/models/internal";
import { counted, formatCount, quoteList, shorten } from "@argand/tables/print";
import { degrees, evenFormats, evenNumbers, fixed, isReal, number, share } from "./digits.ts";
import { estimatesOf, estimateTable } from "./estimates.ts";
import { checkSentence, failuresOf } from "./regression.ts";
import { textColumn } from "./table.ts";
import type { Optional, Report, Table } from "./types.ts";

type Fit = PathFit<OneOrSeveral>;
type Path = ReturnType<typeof pathStateOf>["path"];

export interface LassoRequest {
  readonly choose?: "min" | "1se" | undefined;
  readonly seed?: number | undefined;
  readonly contiguous?: boolean | undefined;
  readonly foldid?: string | undefined;
}

const MOST_NAMES = 5;

const stateOf = (fit: Fit) => pathStateOf(fit, "A report");
const explained = ({ devRatio }: Path, k: number): string => share(Math.max(0, devRatio[k]));

/** What the deviance is measured from. */
const wholeOf = ({ options, responses }: Path): string =>
  `the ${responses ? "responses'" : "response's"} sum of squares${options.intercept ? " about the mean" : ""}`;

/** The standardised size of each term that is in the model at the k-th λ, largest first. */
function sizesAt(fit: Fit, k: number): Map<string, number> {
  const { path, standardisers } = stateOf(fit);
  const { indices, re, im } = path.beta[k];
  const sizes = indices.map(
    (j, at) => [path.terms[j], standardisers[j] * Math.hypot(...[re[at], im[at]].flat())] as const,
  );
  return new Map(sizes.sort((a, b) => b[1] - a[1]));
}

function choiceSentence(fit: Fit, lambda: number, choose = "1se"): string {
  const chose = `λ = ${number(lambda)}`;
  if (fit.kind === "icClasso") return `${fit.criterion} chose ${chose}.`;
  if (fit.kind === "classo") return `The path has one value, ${chose}.`;
  const rule =
    choose === "min"
      ? "where the held-out error is least"
      : "the largest whose held-out error is within one standard error of the least";
  return `Cross-validation chose ${chose}, ${rule}.`;
}

function keptSentences(fit: Fit, k: number): string[] {
  const { path } = stateOf(fit);
  const kept = [...sizesAt(fit, k).keys()];
  const terms = counted(path.terms.length, "term");
  if (kept.length === 0) return [`There the model keeps none of its ${terms}.`];
  const together = path.responses ? ", the same for every response" : "";
  const order = kept.length > 1 ? ". From the largest on the standardised scale, they are" : ":";
  return [
    `There the model keeps ${formatCount(kept.length)} of ${terms}${together}${order} ${quoteList(kept, MOST_NAMES)}.`,
    `On the ${counted(path.nobs, "row")} that were fitted, it accounts for ${explained(path, k)} of ${wholeOf(path)}.`,
  ];
}

/** The terms that first enter at each λ. */
function entriesOf({ beta, terms }: Path): string[][] {
  const seen = new Set<number>();
  return beta.map(({ indices }) => indices.filter((j) => !seen.has(j) && seen.add(j)).map((j) => terms[j]));
}

function pathSentences(path: Path): string[] {
  const { lambda, df, terms, nobs } = path;
  const last = lambda.length - 1;
  if (last < 0) return ["No value of λ was fitted, so there is no model."];
  const first = entriesOf(path).find((names) => names.length > 0);
  return [
    `The path has ${formatCount(lambda.length)} values of λ, from ${number(lambda[0])} down to ${number(lambda[last])}. ${first ? `First to enter: ${quoteList(first, MOST_NAMES)}.` : "No term enters."}`,
    `At its end the model holds ${formatCount(df[last])} of ${counted(terms.length, "term")}, and on the ${counted(nobs, "row")} that were fitted it accounts for ${explained(path, last)} of ${wholeOf(path)}.`,
    "No λ was chosen. To choose one, add --cv or --criterion.",
  ];
}

function coefficientTable(fit: Fit, k: number): Optional<Table> {
  const { path } = stateOf(fit);
  const sizes = sizesAt(fit, k);
  const rows = path.tidy(path.lambda[k]).filter(({ modulus }) => modulus > 0);
  const quantities = rows.map((value) => ({ value }));
  const formats = evenFormats(quantities);
  const isComplex = !quantities.every(isReal);
  const column = (heading: string, key: "re" | "im" | "modulus") => ({
    heading,
    cells: rows.map((row, at) => formats[at](row[key])),
  });
  const once = (cell: (term: string) => string) =>
    rows.map(({ term }, at) => (term === rows[at - 1]?.term ? null : cell(term)));
  return (
    rows.length > 0 && {
      title: `Coefficients at λ = ${number(path.lambda[k])}`,
      columns: [
        textColumn("Term", once(String)),
        path.responses &&
          textColumn(
            "Response",
            rows.map(({ response = "" }) => response),
          ),
        column(isComplex ? "Re" : "Estimate", "re"),
        isComplex && column("Im", "im"),
        isComplex && column("Modulus", "modulus"),
        isComplex && { heading: "Phase (°)", cells: rows.map(degrees) },
        { heading: "Size", cells: once((term) => fixed(4)(sizes.get(term))) },
      ],
      notes: [
        `Size is the ${path.responses ? "norm of a term's coefficients" : "modulus"} on the standardised scale; the rest is in the data's units.`,
        path.lambda[k] > 0 && "The penalty shrinks the coefficients, and they have no intervals.",
      ],
    }
  );
}

function choiceTable({ lambdaMin, lambda1se, lambda, cvm, cvsd, path }: CvClassoFit<OneOrSeveral>): Table {
  const places = [lambda1se, lambdaMin].map((value) => lambda.indexOf(value));
  const formats = evenFormats(
    places.map((k) => ({ value: { re: cvm[k], im: 0 }, stdError: { re: cvsd[k], im: 0 } })),
  );
  return {
    title: "Cross-validation",
    columns: [
      textColumn("Rule", ["1se", "min"]),
      { heading: "λ", cells: evenNumbers([lambda1se, lambdaMin]) },
      { heading: "Terms", cells: places.map((k) => formatCount(path.df[k])) },
      { heading: "Mean squared error", cells: places.map((k, at) => formats[at](cvm[k])) },
      { heading: "Std. error", cells: places.map((k, at) => formats[at](cvsd[k])) },
    ],
  };
}

function entryTable(path: Path): Optional<Table> {
  const entries = entriesOf(path);
  const places = [...entries.keys()].filter((k) => entries[k].length > 0 || k === entries.length - 1);
  const listed = (names: readonly string[]) =>
    names
      .slice(0, MOST_NAMES)
      .map((name) => shorten(name))
      .join(", ") + (names.length > MOST_NAMES ? ` and ${formatCount(names.length - MOST_NAMES)} more` : "");
  return (
    entries.length > 1 && {
      title: "Order of entry",
      columns: [
        textColumn(
          "Entering",
          places.map((k) => listed(entries[k]) || "(the path's end)"),
        ),
        { heading: "λ", cells: evenNumbers(places.map((k) => path.lambda[k])) },
        { heading: "Terms", cells: places.map((k) => formatCount(path.df[k])) },
        { heading: "Explained (%)", cells: places.map((k) => fixed(2)(100 * path.devRatio[k])) },
      ],
    }
  );
}

export function lassoReport(fit: Fit, request: LassoRequest, refit?: ClmFit): Report {
  const { choose, seed = 1, contiguous, foldid } = request;
  const { path, choices } = stateOf(fit);
  const common = {
    subject: fit.formula,
    lead: "path",
    seed: fit.kind === "cvClasso" && !contiguous && foldid === undefined ? seed : null,
  };
  if (!choices && path.lambda.length !== 1)
    return { ...common, findings: pathSentences(path), results: [entryTable(path)] };
  const lambda = choices ? resolveLambda(choices, choose) : path.lambda[0];
  const k = path.lambda.indexOf(lambda);
  const [kept, accounts] = keptSentences(fit, k);
  return {
    ...common,
    findings: [
      `${choiceSentence(fit, lambda, choose)} ${kept}`,
      accounts,
      refit && checkSentence(refit, "refit"),
      refit?.checks.some(({ passed }) => !passed) &&
        "To apply a cure to the refit, give its terms to argand clm.",
    ],
    failures: refit && failuresOf(refit, ", in the refit"),
    results: [
      coefficientTable(fit, k),
      refit &&
        estimateTable("Refit of the chosen terms", "Term", estimatesOf(refit), DEFAULT_LEVEL, [
          "The refit ignores the selection, so its intervals are too narrow and its p-values too small.",
        ]),
    ],
    diagnostics: [fit.kind === "cvClasso" && choiceTable(fit), entryTable(path)],
  };
}
