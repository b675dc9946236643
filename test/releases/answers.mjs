// What the build answers on a release's tables and saved files. An answer is recorded under its command line, so
// add commands, but change none.
import { ClmAccumulator } from "argand";
import { argand, readText } from "./build.mjs";

export const ROAD_FORMULA = "casualties ~ trend + law + factor(month)";

const road = (formula, flags = "") => ["clm", "seatbelts.csv", formula, ...(flags.match(/\S+/g) ?? [])];
const LASSO = ["classo", "lasso.csv", "y ~ .", "--nlambda", "12", "--thresh", "1e-14"];
const ROAD_ROWS = ["few-seatbelts.csv", "--level", "0.9"];
const LASSO_ROWS = ["few-lasso.csv"];

/** The command that fits each model, and the arguments that predict from its saved file. */
export const MODELS = {
  likelihood: { fit: road(ROAD_FORMULA), predict: ROAD_ROWS },
  scaled: {
    fit: [
      ...road(ROAD_FORMULA, "--loss OLS --scaling standardisation --weights kms --subset"),
      "year > 1970",
    ],
    predict: ROAD_ROWS,
  },
  defined: {
    fit: [
      ...road("casualties ~ w + lag(petrol)"),
      "--define",
      "w = complex(kms, law)",
      "--loss",
      "CLS",
      "--na",
      "kms=9059",
    ],
    predict: ROAD_ROWS,
  },
  robust: { fit: road("casualties ~ law", "--loss Huber --bootstrap 0"), predict: ["few-seatbelts.csv"] },
  arima: { fit: road("casualties ~ 1", "--orders 1,1,1 --horizon 3"), predict: ["--horizon", "3"] },
  path: { fit: [...LASSO, "--intercept", "--alpha", "0.5"], predict: [...LASSO_ROWS, "--lambda", "0.3"] },
  cv: { fit: [...LASSO, "--cv"], predict: LASSO_ROWS },
  criterion: { fit: [...LASSO, "--criterion", "BIC"], predict: LASSO_ROWS },
  refit: { fit: [...LASSO, "--cv", "--refit"], predict: LASSO_ROWS },
};

const COMMANDS = [
  ...Object.entries(MODELS).flatMap(([name, { fit, predict }]) => [
    fit,
    ["predict", `${name}.json`, ...predict],
  ]),
  ["acf", "seatbelts.csv", "casualties", "--lag-max", "3"],
];

export function outputOf(folder, args) {
  const { status, stdout, stderr } = argand(folder, [...args, "--quiet"]);
  if (status !== 0) throw new Error(`argand ${args.join(" ")} failed: ${stderr}`);
  return stdout;
}

const commandAnswer = (args) => (folder) => ({
  ...JSON.parse(outputOf(folder, [...args, "--json"])),
  columns: outputOf(folder, [...args, "--csv"]).split("\n")[0],
});

/** For each question, a function from a release's folder to the answer. */
export const QUESTIONS = {
  ...Object.fromEntries(COMMANDS.map((args) => [args.join(" "), commandAnswer(args)])),
  accumulator: (folder) => ClmAccumulator.fromJSON(readText(folder, "accumulator.json")).fit().toJSON(),
};
