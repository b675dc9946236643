// The map and reduce steps of a fit. Their code is loaded only when one of them runs.

import { QUADRATIC_LOSSES } from "@argand/models/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addExamples, addFitArguments, addGroup, choiceOption, parseNumber } from "../../flags.ts";
import { addInputOptions } from "../../input/options.ts";
import type { Shard } from "../../input/shard.ts";
import { addFileOptions } from "../../output/present.ts";
import { deriveOption } from "../../output/regression.ts";
import { addTableOptions } from "../../output/result.ts";
import { choiceOptions, LASSO_PLOTS, pathOptions } from "../lasso.ts";

function parseShard(text: string): Shard {
  const [number, count] = /^\d{1,15}\/\d{1,15}$/.test(text) ? text.split("/").map(Number) : [];
  if (number >= 1 && number <= count) return { number, count };
  throw new InvalidArgumentError("Give K/N with K from 1 to N, as in 3/8.");
}

const FIT_FLAGS = ["loss", "level", "derive", "csv", "parts", "save", "plot", "report"];

export function addSummaryCommands(program: Command): void {
  const accumulate = addFitArguments(
    program.command("accumulate").description("summarise a file, or a shard of it, for merge"),
  )
    .option("--shard <K/N>", "read only the Kth of N shards, counting from 1", parseShard)
    .option("--quiet", "print no notes, warnings or progress")
    .action(async (file, formula, options) =>
      (await import("./accumulate.ts")).accumulate(file, formula, options),
    );
  addExamples(addInputOptions(accumulate), [
    'accumulate data/regression.csv "y ~ x" --shard 1/2 > 1.json',
    'accumulate data/regression.csv "y ~ x" --shard 2/2 > 2.json',
    "merge 1.json 2.json",
  ]);

  const merge = program
    .command("merge")
    .description("combine summaries, and fit a linear model or a lasso to them")
    .argument("<part...>", "files of summaries, one to a line, or - for standard input")
    .addOption(choiceOption("--loss <L>", "what to minimise, by default the first of", QUADRATIC_LOSSES))
    .option("--level <P>", "the confidence level (default: 0.95)", parseNumber)
    .addOption(deriveOption("gain = abs(x)"))
    .addOption(new Option("--partial", "print a summary again, for a later merge").conflicts(FIT_FLAGS))
    .option("--allow-missing", "go on, with a warning, if some shards of a file are missing")
    .action(async (files, options) => (await import("./merge.ts")).merge(files, options));
  const lasso = [
    new Option("--lasso", "fit a lasso path instead; the flags below imply it"),
    ...pathOptions(),
    ...choiceOptions("parts"),
  ];
  addGroup(
    merge,
    "The lasso:",
    lasso.map((option) => option.implies({ lasso: true }).conflicts(["loss", "level", "derive", "partial"])),
  );
  addExamples(addFileOptions(addTableOptions(merge), ["coefficients", ...LASSO_PLOTS]), [
    'accumulate data/regression.csv "y ~ x" > all.json',
    "merge all.json --loss OLS --save model.json",
    "merge all.json --lasso --intercept --criterion BIC",
  ]);
}
