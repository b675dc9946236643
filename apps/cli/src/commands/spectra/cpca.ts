import { ArgandError, type Complex, type Cpca, type CpcaOptions, cpca } from "@argand/models";
import { componentName } from "@argand/models/internal";
import { readTable } from "../../input/input.ts";
import type { CsvColumn } from "../../output/csv.ts";
import type { FileOptions } from "../../output/present.ts";
import type { OutputOptions } from "../../output/result.ts";
import { checkWritable } from "../../output/write-file.ts";
import { chosen, presentAnalysis } from "./analysis.ts";

interface Options extends CpcaOptions, FileOptions, OutputOptions {
  readonly scores?: boolean;
  readonly scoresOf?: string;
}

function loadingColumns({ names, variances, shares, loadings }: Cpca): CsvColumn[] {
  const eachSeries = (values: readonly number[]): number[] =>
    values.flatMap((value) => names.map(() => value));
  return [
    { name: "component", cells: eachSeries(shares.map((_, k) => k + 1)) },
    { name: "variance", cells: eachSeries(variances) },
    { name: "share", cells: eachSeries(shares) },
    { name: "series", cells: shares.flatMap(() => names) },
    { name: "loading", complex: loadings.flat() },
  ];
}

const scoreColumns = ({ shares }: Cpca, scores: readonly (Complex[] | null)[]): CsvColumn[] => [
  { name: "row", cells: scores.map((_, row) => row + 1) },
  ...shares.map((_, k) => ({ name: componentName(k), complex: scores.map((row) => row?.[k] ?? null) })),
];

export async function run(file: string, columns: string[], options: Options): Promise<void> {
  const { standardize, components, scoresOf, plot, report } = options;
  if (scoresOf !== undefined) {
    if (options.with)
      throw new ArgandError("option", "--with joins only the first file, so it cannot go with --scores-of.");
    for (const path of [plot, report]) if (path !== undefined) await checkWritable(path, [scoresOf]);
  }
  const result = cpca(await readTable(file, options), {
    columns: chosen(columns),
    standardize,
    components,
  });
  const others = scoresOf === undefined ? undefined : await readTable(scoresOf, options);
  const scores = options.scores || others ? result.scores(others) : undefined;
  await presentAnalysis(
    result,
    {
      csv: () => (scores ? scoreColumns(result, scores) : loadingColumns(result)),
      more: { scores },
      plots: ({ cpcaCatalogue }) => cpcaCatalogue(result),
      report: ({ cpcaReport }) => cpcaReport(result),
    },
    file,
    scores ? { ...options, csv: true } : options,
  );
}
