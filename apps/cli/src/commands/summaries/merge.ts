// argand merge: the fit of some parts, or their sum as a part.

import type { LossName } from "@argand/models";
import { checkLevel, DEFAULT_LEVEL, fitTotals } from "@argand/models/internal";
import type { Table } from "@argand/tables";
import { withDefinitions } from "../../input/defined.ts";
import { present } from "../../output/present.ts";
import { type DeriveOptions, regressionResult } from "../../output/regression.ts";
import { checkStandardOutput, checkWritable } from "../../output/write-file.ts";
import { checkSettings, type LassoOptions, lassoResult } from "../lasso.ts";
import { fitParts, type HeldPart, hold } from "./lasso.ts";
import { complete, Merger } from "./merger.ts";
import { type Part, readParts, writePart } from "./part.ts";

export interface MergeOptions extends DeriveOptions, LassoOptions {
  readonly lasso?: boolean;
  readonly loss?: LossName;
  readonly level?: number;
  readonly partial?: boolean;
  readonly allowMissing?: boolean;
}

/** What `--save` needs of the files that the parts were made from: their names and flags, but no rows. */
function inputOf({ input: { names, variables, define, na, prefixes } }: Part, file: string) {
  const empty = new Float64Array();
  const column: Table["column"] = () => ({ kind: "numeric", re: empty, im: empty });
  const flags = { define, na, with: prefixes.map((prefix) => ({ prefix, file })) };
  return { flags, data: withDefinitions({ rows: 0, names, variables, column, locate: String }, flags) };
}

const NEEDS_ROWS = /--(?:covariance|errors)\b/;
const USE_CLM =
  "--covariance and --errors need the rows, which summaries do not hold. Give them to argand clm.";

export async function merge(files: readonly string[], options: MergeOptions): Promise<void> {
  const level = options.level === undefined ? DEFAULT_LEVEL : checkLevel({ level: options.level }, "merge");
  if (options.lasso) checkSettings(options);
  checkStandardOutput(files);
  for (const path of [options.save, options.plot, options.report])
    if (path !== undefined) await checkWritable(path, files);
  const merger = new Merger();
  const held: HeldPart[] = [];
  for await (const { part, name } of readParts(files)) {
    merger.add(part, name);
    if (options.cv) held.push(hold(part));
  }
  const { part } = merger;
  if (options.partial) return void process.stdout.write(writePart(part));

  const { totals, notes, warnings, unchecked } = complete(part, options.allowMissing);
  if (!options.quiet) for (const note of notes) process.stderr.write(`Note: ${note}.\n`);
  const [{ source }] = part.shards;
  const { flags, data } = inputOf(part, source);
  const inputs = part.shards.map((shard) => shard.source);
  if (options.lasso) {
    const fit = await fitParts({ totals, warnings }, held, options);
    return present({ ...lassoResult(fit, data, options), inputs }, source, { ...options, ...flags });
  }
  const fit = fitTotals(totals, { loss: options.loss }, [...warnings, ...unchecked]);
  const result = regressionResult(fit, level, options);
  const withCure = (all = result.warnings()) =>
    all.some((text) => NEEDS_ROWS.test(text)) ? [...all, USE_CLM] : all;
  await present(
    {
      ...result,
      warnings: withCure,
      plots: ({ fitCatalogue }) => {
        // The other plots need rows.
        const { coefficients } = fitCatalogue(fit, { level }).entries;
        return { mostUseful: "coefficients", entries: { coefficients } };
      },
      report: ({ regressionReport }) => regressionReport(fit, { level, derived: result.derived }),
      inputs,
      saving: { fit, data },
    },
    source,
    { ...options, ...flags },
  );
}
