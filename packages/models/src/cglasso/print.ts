import { counted, formatCount, formatNumber, formatPValue, formatTable } from "@argand/tables/print";
import type { Cglasso, CglassoEdge, EdgeTest } from "./types.ts";

const SHOWN_EDGES = 15;

const keyOf = ({ from, to }: CglassoEdge | EdgeTest): string => JSON.stringify([from, to]);

/** Every pair's test, with its edge at the chosen λ if it has one. The strongest edges come first. */
export function testedPairs({ chosen, tests }: Cglasso): (EdgeTest & Partial<CglassoEdge>)[] {
  const edges = new Map(chosen.edges.map((edge) => [keyOf(edge), edge]));
  return tests
    .map((test) => ({ ...test, ...edges.get(keyOf(test)) }))
    .sort((x, y) => (y.partialCoherence ?? 0) - (x.partialCoherence ?? 0) || x.pValue - y.pValue);
}

export function formatCglasso(result: Cglasso): string {
  const { names, nobs, frequency, halfWidth, lambda, chosen, tests, test, fdr } = result;
  const source =
    frequency === null ? counted(nobs, "row") : `${formatCount(nobs)} frequencies (half-width ${halfWidth})`;
  const choice =
    lambda.length > 1
      ? `EBIC chooses λ = ${formatNumber(chosen.lambda)}, number ${chosen.index + 1} of ${lambda.length}`
      : `λ = ${formatNumber(chosen.lambda)}`;
  const found = tests.filter(({ significant }) => significant).length;
  const heading = [
    `Complex graphical lasso${frequency === null ? "" : ` at frequency ${formatNumber(frequency)}`}`,
    `${formatCount(names.length)} series, ${source}`,
    `${choice}: ${counted(chosen.edges.length, "edge")} among ${counted(tests.length, "pair")}`,
    `The ${test} tests find ${counted(found, "pair")} (*) at a false discovery rate of ${fdr}`,
  ].join("\n");
  const pairs = testedPairs(result).filter((pair) => pair.partialCoherency || pair.significant);
  if (pairs.length === 0) return heading;
  const shown = pairs.slice(0, SHOWN_EDGES);
  const table = formatTable([
    { heading: "", cells: shown.map(({ from, to }) => `${from} – ${to}`), align: "left" },
    {
      heading: "Partial coherency",
      cells: shown.map(({ partialCoherence: squared }) =>
        squared ? Math.sqrt(squared).toFixed(5) : "no edge",
      ),
    },
    {
      heading: "Phase",
      cells: shown.map(({ partialCoherency: z }) => (z ? Math.atan2(z.im + 0, z.re).toFixed(3) : "")),
    },
    { heading: "Adjusted p", cells: shown.map(({ adjustedPValue }) => formatPValue(adjustedPValue)) },
    { heading: "", cells: shown.map(({ significant }) => (significant ? "*" : "")) },
  ]);
  const more = pairs.length - shown.length;
  return `${heading}\n\n${table}${more > 0 ? `\n… and ${formatCount(more)} more` : ""}`;
}
