import { abs } from "@argand/linalg/views";
import type { Cpca } from "@argand/models";
import { componentName } from "@argand/models/internal";
import { counted, formatCount, formatPercent, quote } from "@argand/tables/print";
import { degrees, evenFormats, fixed, isReal, share } from "./digits.ts";
import { textColumn } from "./table.ts";
import type { Report } from "./types.ts";

const MOST = { components: 20, loadings: 3 };
/** The share of the variance that counts as most of it. */
const BULK = 0.9;

export function cpcaReport({ names, nobs, standardize, variances, shares, loadings }: Cpca): Report {
  let sum = 0;
  const cumulative = shares.map((part) => (sum += part));
  const enough = cumulative.findIndex((part) => part >= BULK) + 1;
  const moduli = loadings[0].map(abs);
  const heaviest = moduli.indexOf(moduli.reduce((a, b) => Math.max(a, b)));
  const areReal = loadings.flat().every((value) => isReal({ value }));
  const shown = variances.slice(0, MOST.components);
  // The variances share their units, so one that is mere rounding beside the first reads as 0.
  const [format] = evenFormats([{ value: { re: shown[0], im: shown[shown.length - 1] } }]);
  const percents = (parts: readonly number[]) => shown.map((_, k) => `${fixed(1)(100 * parts[k])}%`);
  return {
    subject: names.join(", "),
    findings: [
      `The first component holds ${share(shares[0])} of the variance of ${formatCount(names.length)} ${standardize ? "standardised " : ""}series over ${counted(nobs, "row")}. Its largest loading is on ${quote(names[heaviest])}, with a modulus of ${fixed(3)(moduli[heaviest])}.`,
      enough > 1 &&
        `It takes ${enough} components to hold ${formatPercent(BULK)} or more: they hold ${share(cumulative[enough - 1])}.`,
      enough === 0 &&
        shares.length > 1 &&
        `The ${shares.length} components that were kept hold ${share(sum)}.`,
      !standardize &&
        "The series keep their own units, so those that vary most weigh most. To weigh them alike, add --standardize.",
    ],
    results: [
      {
        title: "Components",
        columns: [
          textColumn(
            "Component",
            shown.map((_, k) => componentName(k)),
          ),
          { heading: "Variance", cells: shown.map(format) },
          { heading: "Share", cells: percents(shares) },
          { heading: "Cumulative", cells: percents(cumulative) },
        ],
        notes: [
          shares.length > shown.length &&
            `Shown: the first ${shown.length} of ${formatCount(shares.length)}.`,
        ],
      },
      {
        title: "Loadings",
        columns: [
          textColumn("Series", names),
          ...loadings.slice(0, MOST.loadings).flatMap((row, k) =>
            areReal
              ? [{ heading: componentName(k), cells: row.map(({ re }) => fixed(3)(re)) }]
              : [
                  { heading: "Size", group: componentName(k), cells: row.map(abs).map(fixed(3)) },
                  { heading: "Phase", group: componentName(k), cells: row.map(degrees) },
                ],
          ),
        ],
        notes: [
          !areReal &&
            "Size is the modulus. Phases are in degrees, from that of the component's largest loading.",
        ],
      },
    ],
    // As arrows, real loadings would all lie on one line.
    ...(areReal && { lead: "shares", idlePlots: ["loadings", "loadings-2", "loadings-3"] }),
    seed: null,
  };
}
