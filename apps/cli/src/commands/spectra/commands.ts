// The commands on several series at once. Each loads its code only when it runs.
import type { Command } from "commander";
import { addExamples, choiceOption, parseNumber, parseNumbers } from "../../flags.ts";
import { addInputOptions } from "../../input/options.ts";
import { addFileOptions } from "../../output/present.ts";
import { addTableOptions } from "../../output/result.ts";

const RATE = [
  "--rate <R>",
  "rows in a unit of time (default: the recording's own, or 1)",
  parseNumber,
] as const;

const seriesCommand = (program: Command, name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument("<file>", "the table, or - for standard input")
    .argument("[columns...]", "the series (default: every numeric column)");

function finish(command: Command, plots: readonly string[], examples: readonly string[]): void {
  addExamples(addInputOptions(addFileOptions(addTableOptions(command), plots, ["report"])), examples);
}

function addSpectrumCommand(program: Command): void {
  const command = seriesCommand(
    program,
    "spectrum",
    "estimate power spectra, coherence and transfer functions",
  )
    .option(...RATE)
    .addOption(
      choiceOption("--method <NAME>", "the estimator, by default welch", ["welch", "multitaper", "daniell"]),
    )
    .option(
      "--segment <N>",
      "the rows in a segment (default: about 2√n, up to 1024, for welch; else all)",
      parseNumber,
    )
    .option(
      "--overlap <SHARE>",
      "how much of a segment the next also holds, for welch (default: 0.5)",
      parseNumber,
    )
    .addOption(
      choiceOption("--window <NAME>", "by default hann for welch, rectangular for daniell", [
        "hann",
        "hamming",
        "blackman",
        "rectangular",
      ]),
    )
    .option(
      "--half-width <M>",
      "the Fourier frequencies blended on each side (default: 4 for multitaper, √segment/2 for daniell)",
      parseNumber,
    )
    .option("--level <P>", "the level of the intervals (default: 0.95)", parseNumber)
    .action(async (file, columns, options) => (await import("./spectrum.ts")).run(file, columns, options));
  finish(
    command,
    ["power", "coherence", "partial", "gain", "phase"],
    [
      "spectrum data/seatbelts.csv casualties --rate 12 --segment 48",
      "spectrum data/sensors.csv s1 s2 --method multitaper --csv",
    ],
  );
}

function addCglassoCommand(program: Command): void {
  const command = seriesCommand(
    program,
    "cglasso",
    "find which series are linked, by the complex graphical lasso",
  )
    .option("--frequency <F>", "take the columns for series in time, and find their graph at F", parseNumber)
    .option(...RATE)
    .option(
      "--half-width <M>",
      "the Fourier frequencies on each side of F (default: by cross-validation)",
      parseNumber,
    )
    .option("--nobs <N>", "take the table for a covariance matrix of N rows of data", parseNumber)
    .option("--no-standardize", "penalise the precision in the columns' own units")
    .option("--lambda <LIST>", "the values of λ, separated by commas", parseNumbers)
    .option("--nlambda <N>", "how many values of λ (default: 50)", parseNumber)
    .option(
      "--lambda-min-ratio <R>",
      "the last λ over the first (default: 0.01, or 0.1 if singular)",
      parseNumber,
    )
    .option("--gamma <G>", "EBIC's γ, from 0 to 1 (default: 0.5)", parseNumber)
    .option("--fdr <Q>", "the tests' false discovery rate (default: 0.05)", parseNumber)
    .option("--tolerance <T>", "of the optimality conditions, relative to λ (default: 1e-5)", parseNumber)
    .option("--maxit <N>", "the most sweeps for one λ (default: 1000)", parseNumber)
    .action(async (file, columns, options) => (await import("./cglasso.ts")).run(file, columns, options));
  finish(
    command,
    ["graph", "heatmap", "criterion"],
    ["cglasso data/sensors.csv --frequency 0.1", "cglasso data/lasso.csv --csv"],
  );
}

function addCpcaCommand(program: Command): void {
  const command = seriesCommand(program, "cpca", "find complex principal components")
    .option("--standardize", "scale each series to a variance of 1")
    .option("--components <N>", "how many to keep (default: all)", parseNumber)
    .option("--scores", "print each row's scores, as CSV or in the JSON")
    .option("--scores-of <FILE>", "print the scores of another file's rows")
    .action(async (file, columns, options) => (await import("./cpca.ts")).run(file, columns, options));
  finish(
    command,
    ["shares", "loadings", "loadings-2", "loadings-3"],
    ["cpca data/sensors.csv", "cpca data/sensors.csv --components 2 --scores"],
  );
}

export function addSpectraCommands(program: Command): void {
  for (const add of [addSpectrumCommand, addCglassoCommand, addCpcaCommand]) add(program);
}
