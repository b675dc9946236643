import { type Command, InvalidArgumentError } from "commander";
import { addExamples, choiceOption, parseNumber } from "../../flags.ts";
import { addInputOptions } from "../../input/options.ts";
import { addTableOptions } from "../../output/result.ts";

function parseLambda(text: string): string | number {
  if (/^(?:min|1se)$/i.test(text)) return text.toLowerCase();
  if (/^\+?[\d.]/.test(text)) return parseNumber(text);
  throw new InvalidArgumentError("Give min, 1se or a number that is 0 or more.");
}

export function addPredictCommand(program: Command): void {
  const command = program
    .command("predict")
    .description("apply a saved model to new data, or forecast from it")
    .argument("<model>", "a file written by --save")
    .argument("[file]", "the new rows, or - for standard input")
    .option("--horizon <H>", "forecast this many steps, in place of a file", parseNumber)
    .addOption(
      choiceOption("--interval <KIND>", "the bounds to give, by default prediction for a forecast", [
        "none",
        "confidence",
        "prediction",
      ]),
    )
    .option("--level <P>", "the level of the intervals (default: 0.95)", parseNumber)
    .option("--weights <EXPR>", "the weights of the new rows, for prediction intervals")
    .option(
      "--lambda <min|1se|NUMBER>",
      "where on a lasso path to predict (default: the chosen λ)",
      parseLambda,
    )
    .option("--forget-na", "do not apply the --na codes of the fit")
    .action(async (model, file, options) => (await import("./run.ts")).predict(model, file, options));
  addInputOptions(addTableOptions(command));
  addExamples(command, [
    'clm data/seatbelts.csv "casualties ~ 1" --errors 0,1,1 --save a.json',
    "predict a.json --horizon 6",
    'classo data/lasso.csv "y ~ ." --cv --save b.json',
    "predict b.json data/lasso.csv --lambda min --csv",
  ]);
}
