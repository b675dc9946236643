// argand accumulate: the summary of a file, or of one shard of it.

import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { ArgandError } from "@argand/linalg";
import {
  firstRows,
  noTotals,
  orderUsage,
  saveTotals,
  startSequence,
  type Totals,
} from "@argand/models/internal";
import { parseFormula } from "@argand/tables";
import { formatCount } from "@argand/tables/print";
import type { RowOptions } from "../../flags.ts";
import { SeekableFile, sizeOf } from "../../input/bytes.ts";
import { type Input, withInput } from "../../input/input.ts";
import type { InputOptions } from "../../input/options.ts";
import {
  addInput,
  addShard,
  LONGEST_REACH,
  reachOf,
  type Shard,
  type ShardJob,
  seekersOf,
} from "../../input/shard.ts";
import { printWarnings } from "../../output/result.ts";
import { digest, MOST_SHARDS, type Part, type Sample, toSample, writePart } from "./part.ts";

export interface AccumulateOptions extends InputOptions, RowOptions {
  readonly shard?: Shard;
}

/** As many rows as the checks read at the least, and fewer of a wide model: at most 512 kB. */
const [SAMPLE_ROWS, SAMPLE_ENTRIES] = [2048, 1 << 15];
/** A file is known by so many stretches of so many bytes, spread evenly over it. */
const [PROBES, PROBE_BYTES] = [16, 1 << 16];

function sampleOf({ pieces }: Totals): Sample | null {
  const last = pieces.at(-1);
  const most = Math.floor(SAMPLE_ENTRIES / ((last?.keys.length ?? 0) + 1));
  return last ? toSample(firstRows(pieces, Math.min(SAMPLE_ROWS, most))) : null;
}

/** By its name, size and some of its bytes, but not its folder, which may differ from one machine to the next. */
function fingerprint(path: string): string {
  const size = sizeOf(path) ?? 0;
  const length = Math.min(size, PROBE_BYTES);
  const file = new SeekableFile(path);
  try {
    const starts = Array.from({ length: PROBES }, (_, k) => Math.floor(((size - length) / (PROBES - 1)) * k));
    return digest(
      `${basename(realpathSync(path))}/${size}/`,
      ...starts.map((start) => file.bytesAt(start, length)),
    );
  } finally {
    file.close();
  }
}

/** A pipe is known only by what came through it. */
function idOf(input: Input, totals: Totals): string {
  if (!input.canBeReread) return digest(JSON.stringify(saveTotals(totals)));
  const files = input.sources.flatMap(({ files }) => files.paths.map(fingerprint).sort());
  return digest(...files, input.options.table ?? "");
}

async function addRows(input: Input, job: ShardJob, shard: Shard) {
  if (shard.count === 1) {
    const totals = await addInput(input, job, SAMPLE_ROWS);
    return { totals, seam: null, fault: null, recordingRows: totals.rows };
  }
  const seekers = await seekersOf(input, job.totals);
  if (typeof seekers === "string") throw new ArgandError("data", `Cannot take a shard: ${seekers}.`);
  const recordingRows = "rows" in seekers[0] ? seekers[0].rows : 0;
  return { ...(await addShard(input, seekers, shard, job, SAMPLE_ROWS)), recordingRows };
}

export function summarise(file: string, formula: string, options: AccumulateOptions): Promise<Part> {
  const { shard = { number: 1, count: 1 }, define = [], weights, subset } = options;
  const { format, header, skip, delimiter, decimal, encoding, fields, pairs } = options;
  parseFormula(formula);
  if (shard.count > MOST_SHARDS)
    throw new ArgandError("option", `--shard takes at most ${formatCount(MOST_SHARDS)} shards.`);
  return withInput(file, { ...options, define: [], hidesProgress: shard.count > 1 }, async (input) => {
    // The merge prints them, once for all the shards.
    input.printsNotes = shard.count === 1;
    await input.nextBatch(0);
    const firstRow = input.slice(0, 1);
    const none = noTotals(formula, { weights, subset });
    const order = orderUsage(startSequence(none, define), firstRow);
    if (reachOf(order) > LONGEST_REACH)
      throw new ArgandError(
        "limit",
        `In a summary, lag and lead may reach ${formatCount(LONGEST_REACH)} rows in all.`,
      );
    const { totals, ...found } = await addRows(
      input,
      { totals: { ...none, ...order }, definitions: define },
      shard,
    );
    const record = {
      source: input.sources[0].name,
      id: idOf(input, totals),
      flags: JSON.stringify({ format, header, skip, delimiter, decimal, encoding, fields, pairs }),
      ...shard,
      ...found,
      firstGap: totals.firstGap,
      notes: found.seam
        ? []
        : input.sources.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`)),
      sample: sampleOf(totals),
    };
    const na = (options.na ?? []).map((code) =>
      typeof code === "object" ? { column: code.column, value: String(code.value) } : String(code),
    );
    const prefixes = (options.with ?? []).map(({ prefix }) => prefix);
    const { names, variables } = firstRow;
    return {
      shards: [record],
      input: { names, variables, define, na, prefixes },
      totals: { ...totals, pieces: [] },
    };
  });
}

export async function accumulate(file: string, formula: string, options: AccumulateOptions): Promise<void> {
  const part = await summarise(file, formula, options);
  process.stdout.write(writePart(part));
  const [{ seam, fault }] = part.shards;
  if (fault)
    printWarnings(
      [`The merge will refuse this shard, which may begin inside a quoted cell. ${fault}`],
      options,
    );
  else if (seam?.endsInQuote)
    printWarnings(["The merge will refuse this shard, which ends inside a quoted cell."], options);
}
