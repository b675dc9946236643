import { type Cglasso, type CglassoOptions, cglasso, complex } from "@argand/models";
import { checkCglassoOptions, testedPairs } from "@argand/models/internal";
import { withInput } from "../../input/input.ts";
import type { CsvColumn } from "../../output/csv.ts";
import type { FileOptions } from "../../output/present.ts";
import type { OutputOptions } from "../../output/result.ts";
import { withProgress } from "../../progress.ts";
import { chosen, ownRate, presentAnalysis } from "./analysis.ts";

function columnsOf(result: Cglasso): CsvColumn[] {
  const rows = testedPairs(result).map((pair) => ({
    partialCoherency: complex(0),
    partialCoherence: 0,
    ...pair,
  }));
  const plain = (name: Exclude<keyof (typeof rows)[number], "partialCoherency">): CsvColumn => ({
    name,
    cells: rows.map((row) => row[name]),
  });
  return [
    ...(["from", "to"] as const).map(plain),
    { name: "partialCoherency", complex: rows.map((row) => row.partialCoherency) },
    ...(["partialCoherence", "pValue", "adjustedPValue", "significant"] as const).map(plain),
  ];
}

export async function run(
  file: string,
  columns: string[],
  options: CglassoOptions & FileOptions & OutputOptions,
): Promise<void> {
  const {
    frequency,
    rate,
    halfWidth,
    nobs,
    standardize,
    lambda,
    nlambda,
    lambdaMinRatio,
    gamma,
    fdr,
    tolerance,
    maxit,
  } = options;
  const source = { columns: chosen(columns), frequency, rate, halfWidth, nobs };
  const path = { standardize, lambda, nlambda, lambdaMinRatio, gamma, fdr, tolerance, maxit };
  const settings = checkCglassoOptions({ ...source, ...path });
  const { table, recorded } = await withInput(file, options, async (input) => ({
    table: await input.collect(),
    recorded: ownRate(input),
  }));
  const timing = frequency === undefined ? {} : { rate: rate ?? recorded };
  const result = await withProgress("Fitting", options, (report) =>
    cglasso(table, { ...settings, ...timing, onProgress: ({ done, total }) => report(done, total) }),
  );
  await presentAnalysis(
    result,
    {
      csv: () => columnsOf(result),
      plots: ({ cglassoCatalogue }) => cglassoCatalogue(result),
      report: ({ cglassoReport }) => cglassoReport(result),
    },
    file,
    options,
  );
}
