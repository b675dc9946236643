import type { Cglasso } from "@argand/models";
import { testedPairs } from "@argand/models/internal";
import { counted, formatCount, quote } from "@argand/tables/print";
import { brief, degrees, fixed, MISSING, number, pValue } from "./digits.ts";
import { given, textColumn } from "./table.ts";
import type { Report } from "./types.ts";

export function cglassoReport(result: Cglasso): Report {
  const { names, nobs, frequency, lambda, chosen, converged, tests, test, fdr } = result;
  const pairs = testedPairs(result).filter((pair) => pair.partialCoherency || pair.significant);
  const found = pairs.filter(({ significant }) => significant);
  const confirmed = found.filter(({ partialCoherency }) => partialCoherency);
  const [strongest] = chosen.edges;
  const choice = `λ = ${number(chosen.lambda)}${lambda.length > 1 ? ", which EBIC chose" : ""}`;
  const source =
    frequency === null
      ? counted(nobs, "row")
      : `the ${formatCount(nobs)} Fourier frequencies around ${brief(frequency)}`;
  return {
    subject: names.join(", "),
    findings: [
      !converged && "The fit did not converge at every λ, so the graph may be wrong.",
      given([
        `At ${choice}, the graph joins ${formatCount(chosen.edges.length)} of ${counted(tests.length, "pair")} among ${formatCount(names.length)} series.`,
        strongest &&
          `The strongest edge joins ${quote(strongest.from)} and ${quote(strongest.to)}, with a partial coherency of ${fixed(3)(Math.sqrt(strongest.partialCoherence))}.`,
      ]).join(" "),
      `The ${test} tests find ${counted(found.length, "pair")} to be related, at a false discovery rate of ${fdr}${found.length > 0 ? `; the graph holds ${formatCount(confirmed.length)} of them` : ""}.`,
      `An edge stands for a relation that the other series do not account for, and not for a cause. The estimate rests on ${source}.`,
    ],
    results: [
      pairs.length > 0 && {
        title: "Edges and significant pairs",
        columns: [
          textColumn(
            "Pair",
            pairs.map(({ from, to }) => `${from} – ${to}`),
          ),
          {
            heading: "Modulus",
            group: "Partial coherency",
            cells: pairs.map(({ partialCoherence: squared }) => fixed(4)(squared && Math.sqrt(squared))),
          },
          {
            heading: "Phase (°)",
            group: "Partial coherency",
            cells: pairs.map(({ partialCoherency: z }) => (z ? degrees(z) : MISSING)),
          },
          { heading: "Adjusted p", cells: pairs.map(({ adjustedPValue }) => pValue(adjustedPValue)) },
          textColumn(
            "Significant",
            pairs.map(({ significant }) => (significant ? "yes" : "no")),
          ),
        ],
        notes: [
          chosen.lambda > 0 && "The penalty shrinks the partial coherencies.",
          confirmed.length < found.length && "A pair without one is not in the graph.",
        ],
      },
    ],
    idlePlots: strongest ? [] : ["heatmap"],
    seed: null,
  };
}
