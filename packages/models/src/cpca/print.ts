import { abs } from "@argand/linalg/views";
import { counted, formatColumn, formatCount, formatTable } from "@argand/tables/print";
import type { Cpca } from "./types.ts";

const SHOWN = { components: 10, loadings: 3, series: 40 };

export const componentName = (k: number): string => `PC${k + 1}`;

const more = (count: number, shown: number, noun: string): string =>
  count > shown ? `\n… and ${formatCount(count - shown)} more ${noun}` : "";

export function formatCpca({ names, nobs, standardize, variances, shares, loadings }: Cpca): string {
  const shown = shares.slice(0, SHOWN.components);
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const components = formatTable([
    { heading: "", cells: shown.map((_, k) => componentName(k)), align: "left" },
    { heading: "Variance", cells: formatColumn(variances.slice(0, shown.length), 4) },
    { heading: "Share", cells: shown.map(percent) },
    {
      heading: "Cumulative",
      cells: shown.map((_, k) => percent(shown.slice(0, k + 1).reduce((a, b) => a + b))),
    },
  ]);
  const weights = formatTable([
    { heading: "", cells: names.slice(0, SHOWN.series), align: "left" },
    ...loadings.slice(0, SHOWN.loadings).map((row, k) => ({
      heading: componentName(k),
      cells: row.slice(0, SHOWN.series).map((z) => {
        const degrees = Math.round((Math.atan2(z.im, z.re) * 180) / Math.PI);
        return `${abs(z).toFixed(3)} ∠${String(degrees === -180 ? 180 : degrees).padStart(4)}°`;
      }),
    })),
  ]);
  return [
    `Complex principal components\n${counted(nobs, "row")}, ${formatCount(names.length)} series${standardize ? ", standardised" : ""}`,
    components + more(shares.length, shown.length, "components"),
    `Loadings, as modulus and angle:\n${weights}${more(names.length, SHOWN.series, "series")}`,
  ].join("\n\n");
}
