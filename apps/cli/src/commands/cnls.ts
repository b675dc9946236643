import { ArgandError } from "@argand/linalg";
import { type CnlsOptions, cnls } from "@argand/models";
import {
  CNLS_LOSSES,
  checkCnlsOptions,
  checkLevel,
  cnlsCovariances,
  regressionStateOf,
  traceBack,
} from "@argand/models/internal";
import { parseDefinition } from "@argand/tables";
import { quote } from "@argand/tables/print";
import { type Command, InvalidArgumentError } from "commander";
import { addExamples, addFitArguments, choiceOption, parseNumber } from "../flags.ts";
import { readDefined } from "../input/defined.ts";
import { addInputOptions } from "../input/options.ts";
import { addFileOptions, type FileOptions, present } from "../output/present.ts";
import { againstOption, type DeriveOptions, deriveOption, regressionResult } from "../output/regression.ts";
import { addTableOptions, type OutputOptions } from "../output/result.ts";
import { withProgress } from "../progress.ts";

const SETTINGS = [
  ...(["start", "lower", "upper", "starts", "weights", "subset", "loss", "huberConstant"] as const),
  ...(["covariance", "lags", "cluster", "bootstrap", "seed", "maxEvaluations", "tolerance"] as const),
];

interface Options
  extends DeriveOptions,
    FileOptions,
    OutputOptions,
    Pick<CnlsOptions, (typeof SETTINGS)[number]> {
  readonly level?: number;
  readonly against?: string;
  readonly flip?: boolean;
}

const PLOTS = [
  ...["nyquist", "bode", "curve", "relative", "series"],
  ...["residuals", "residuals-fitted", "qq", "leverage", "acf", "pacf"],
];

/** "R0 = 5, gain = 1+0i", added to any earlier values. A comma begins the next only if a name and = follow it. */
function parseValues(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  let values = earlier;
  for (const item of text.split(/,(?=\s*(?:`[^`]*`|[^,=()`]+)\s*=)/)) {
    const [, target, value] = /^\s*(`[^`]*`|[^=]+?)\s*=([^=]+)$/.exec(item) ?? [];
    if (!value?.trim())
      throw new InvalidArgumentError("Give NAME = VALUE for each, as in 'R = 100, C = 1e-6'.");
    const { name } = parseDefinition(`${target} = 0`);
    if (Object.hasOwn(values, name)) throw new InvalidArgumentError(`It gives ${quote(name)} twice.`);
    values = { ...values, [name]: value.trim() };
  }
  return values;
}

async function run(file: string, formula: string, options: Options): Promise<void> {
  const level = checkLevel({ level: options.level }, "cnls");
  const { against, flip } = options;
  if (options.start === undefined)
    throw new ArgandError(
      "option",
      "Name the parameters and their first values, as in --start 'R = 100, C = 1e-6'.",
    );
  const settings = checkCnlsOptions(Object.fromEntries(SETTINGS.map((name) => [name, options[name]])), false);
  const data = await readDefined(file, options);
  const { fit, result } = await withProgress("Fitting", options, (report) => {
    const fit = cnls(formula, data.table, {
      ...settings,
      onProgress: ({ done, total }) => report(done, total),
    });
    return { fit, result: regressionResult(fit, level, options) };
  });
  const reads = regressionStateOf(fit, "cnls").point.schema.usage.predictors.columns;
  const request = {
    level,
    against,
    flip,
    data: data.table,
    sources: traceBack(data.definitions, reads).columns,
  };
  await present(
    {
      ...result,
      plots: ({ fitCatalogue }) => fitCatalogue(fit, request),
      report: ({ regressionReport }) =>
        regressionReport(fit, { level, seed: options.seed, derived: result.derived }),
      saving: { fit, data },
    },
    file,
    options,
  );
}

export function addCnlsCommand(program: Command): void {
  const described = program
    .command("cnls")
    .description("fit a circuit, a resonance or another nonlinear model");
  const command = addFitArguments(described)
    .option(
      "--start <VALUES>",
      "the parameters and where they start, as in 'R = 100, gain = 1+0i'",
      parseValues,
    )
    .option("--lower <VALUES>", "lower bounds on real parameters, as in 'R = 0'", parseValues)
    .option("--upper <VALUES>", "upper bounds; one that equals the lower fixes its parameter", parseValues)
    .option("--starts <N>", "how many starts to try (default: 100, or fewer for a large model)", parseNumber)
    .addOption(choiceOption("--loss <L>", "what to minimise, by default the first of", CNLS_LOSSES))
    .option("--huber-constant <C>", "where the Huber loss turns linear (default: 1.345)", parseNumber)
    .addOption(
      choiceOption(
        "--covariance <C>",
        "one variance for both parts, unequal spread, or autocorrelation too",
        cnlsCovariances(),
      ),
    )
    .option("--lags <L>", "the lags of a Newey-West HAC (default: adapt to the data)", parseNumber)
    .option("--cluster <COLUMN>", "allow for related errors within the groups of this column")
    .option("--level <P>", "the confidence level (default: 0.95)", parseNumber)
    .addOption(deriveOption("tau = R * C"))
    .option(
      "--max-evaluations <N>",
      "the most evaluations in one search (default: 5000, or fewer)",
      parseNumber,
    )
    .option(
      "--tolerance <T>",
      "stop when a step would change the fit by this share of the residuals (default: 1e-8)",
      parseNumber,
    )
    .option(
      "--bootstrap <N>",
      "resamples behind the Huber loss's standard errors (default: 200)",
      parseNumber,
    )
    .option("--seed <S>", "the seed of the further starts and the bootstrap (default: 1)", parseNumber)
    .addOption(againstOption())
    .option("--flip", "draw -Im upwards in the Nyquist plot, as is usual for an impedance")
    .action(run);
  command.registeredArguments[1].description = 'the model, such as "Z ~ R0 + par(R1, 1 / (2i * pi * f * C))"';
  addInputOptions(addFileOptions(addTableOptions(command), PLOTS));
  addExamples(command, [
    `cnls data/impedance.csv "Z ~ R0 + par(R1, 1 / (Q * (2i*pi*f)^a))" --start "R0 = 5, R1 = 100, Q = 1e-4, a = 0.7" --weights "1 / abs(Z)^2"`,
  ]);
}
