// Where the path, its choice or the tests may mislead.
import { option, type Phrase, phrase } from "@argand/linalg/views";
import { counted, formatCount, formatNumber } from "@argand/tables/print";
import type { Sample } from "./sample.ts";
import type { Cglasso, CglassoOptions } from "./types.ts";

type Estimates = Omit<Cglasso, "warnings">;

const discoveries = ({ tests }: Estimates): number => tests.filter(({ significant }) => significant).length;

export function pathWarnings(
  result: Estimates,
  unconverged: readonly number[],
  options: CglassoOptions,
): Phrase[] {
  const { lambda, chosen } = result;
  const warnings: Phrase[] = [];
  if (unconverged.length > 0)
    warnings.push(
      phrase`The optimality conditions do not hold at ${unconverged.length} of the values of λ, the largest being ${formatNumber(unconverged[0])}. Raise ${option("maxit")}.`,
    );
  if (options.lambda !== undefined || lambda.length === 1) return warnings;
  if (chosen.index === lambda.length - 1)
    warnings.push(phrase`EBIC is least at the end of the path. Lower ${option("lambdaMinRatio")}.`);
  if (chosen.edges.length < discoveries(result) / 2)
    warnings.push(
      phrase`EBIC keeps ${counted(chosen.edges.length, "edge")}, but the tests find ${formatCount(discoveries(result))}: on few samples it is too sparing. Lower ${option("gamma")}, or give ${option("lambda")}.`,
    );
  return warnings;
}

/** Exact tests find little until there are this many samples for each series. */
const AMPLE = 1.5;

export function testWarnings(result: Estimates, { df }: Sample): Phrase[] {
  const series = result.names.length;
  const samples = `${counted(df, "independent sample")} of ${formatCount(series)} series`;
  const cure =
    result.frequency === null
      ? "Add rows, or take fewer series."
      : phrase`Raise ${option("halfWidth")}, or take fewer series.`;
  if (result.test === "exact")
    return df < AMPLE * series && discoveries(result) === 0
      ? [phrase`On ${samples}, the exact tests have little power. ${cure}`]
      : [];
  const risk =
    "The debiased tests may exceed their false discovery rate if some series are almost fully coherent.";
  if (df < series) return [phrase`There are no exact tests on ${samples}. ${risk} ${cure}`];
  return [`One series is a combination of others, so there are no exact tests. ${risk} Leave one out.`];
}
