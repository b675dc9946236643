// A part: the summary of some shards of some recordings, and its saved form, which is one line of JSON.

import { createHash } from "node:crypto";
import { ArgandError } from "@argand/linalg";
import { loadTotals, type Piece, saveTotals, type Totals } from "@argand/models/internal";
import { printable, quote } from "@argand/tables/print";
import * as z from "zod/mini";
import { readBytes, sourceName } from "../../input/bytes.ts";

const FORMAT = "argand-summary";
const FORMAT_VERSION = 1;
export const MOST_SHARDS = 1_000_000;

const count = z.int().check(z.gte(0));
const texts = z.readonly(z.array(z.string()));
/** Text for messages. */
const words = z.pipe(z.string(), z.transform(printable));
const clauses = z.readonly(z.array(words));

const seamSchema = z.object({
  start: count,
  end: count,
  isFirst: z.boolean(),
  lastLine: count,
  rows: count,
  endsInQuote: z.boolean(),
  gapLine: count,
  lastEmptyLine: count,
  footerLine: count,
  encoding: z.nullable(words),
  kinds: z.readonly(z.array(z.readonly(z.tuple([z.string(), z.enum(["numeric", "text", "mixed"])])))),
  notes: clauses,
});

const shardSchema = z
  .object({
    /** The file as the user named it, and what tells it from others wherever it is mounted. */
    source: words,
    id: z.string(),
    /** The flags that it was read with. Null for an accumulator that the library saved. */
    flags: z.nullable(z.string()),
    number: count.check(z.gte(1)),
    count: count.check(z.lte(MOST_SHARDS)),
    /** Of the whole recording, or 0 where a shard cannot know. */
    recordingRows: count,
    firstGap: z.nullable(words),
    notes: clauses,
    seam: z.nullable(seamSchema),
    fault: z.nullable(words),
    /** Its first rows, for the checks: little-endian doubles in base 64. */
    sample: z.nullable(
      z.object({ keys: texts, rows: count, x: z.string(), y: z.string(), weights: z.nullable(z.string()) }),
    ),
  })
  .check(z.refine(({ number, count }) => number <= count));

/** What gives the formula's names their meaning. */
const inputSchema = z.object({
  names: texts,
  variables: texts,
  define: texts,
  na: z.readonly(z.array(z.union([z.string(), z.object({ column: z.string(), value: z.string() })]))),
  prefixes: texts,
});

const partSchema = z.object({ shards: z.array(shardSchema).check(z.minLength(1)), input: inputSchema });

export type ShardRecord = z.infer<typeof shardSchema>;
export type Sample = NonNullable<ShardRecord["sample"]>;

export interface Part extends z.infer<typeof partSchema> {
  /** Without pieces: the rows for the checks are the shards' samples. */
  readonly totals: Totals;
}

export const digest = (...pieces: readonly (string | Uint8Array)[]): string =>
  pieces
    .reduce((hash, piece) => hash.update(piece), createHash("sha256"))
    .digest("hex")
    .slice(0, 32);

const encode = ({ buffer, byteOffset, byteLength }: Float64Array): string =>
  Buffer.from(buffer, byteOffset, byteLength).toString("base64");

const decode = (text: string): Float64Array =>
  new Float64Array(Uint8Array.from(Buffer.from(text, "base64")).buffer);

export const toSample = ({ keys, rows: { x, y, weights } }: Piece): Sample => ({
  keys,
  rows: x.rows,
  x: encode(x.data),
  y: encode(y),
  weights: weights && encode(weights),
});

export const toPiece = ({ keys, rows, x, y, weights }: Sample): Piece => ({
  keys,
  rows: {
    x: { rows, columns: keys.length, data: decode(x) },
    y: decode(y),
    weights: weights === null ? null : decode(weights),
  },
  clusters: [],
});

/** The checksum is of the text that stands before it. */
const CHECKSUM = /,"checksum":"(\w*)"\}$/;

export function writePart({ shards, input, totals }: Part): string {
  const saved = {
    format: FORMAT,
    formatVersion: FORMAT_VERSION,
    shards,
    input,
    accumulator: saveTotals(totals),
  };
  const text = printable(JSON.stringify(saved)).slice(0, -1);
  return `${text},"checksum":"${digest(text)}"}\n`;
}

/** One that the library saved names no source, and holds no rows. */
function fromAccumulator(json: unknown, source: string): Part {
  const totals = loadTotals(json);
  const { response, predictors } = totals.kept?.outline.usage ?? {};
  const names = [...new Set([response, predictors].flatMap((usage) => usage?.columns ?? []))];
  const whole = { flags: null, number: 1, count: 1, notes: [], seam: null, fault: null, sample: null };
  const id = digest(JSON.stringify(saveTotals(totals)));
  return {
    shards: [{ source, id, ...whole, recordingRows: totals.rows, firstGap: totals.firstGap }],
    input: { names, variables: names, define: [], na: [], prefixes: [] },
    totals,
  };
}

const unreadable = (name: string, fault: string): ArgandError =>
  new ArgandError("data", `Cannot merge ${name}: ${fault}.`);

const AGAIN = "Run its argand accumulate again";
const NO_SUMMARY = "it is no summary. Make one with argand accumulate";

/** `name` is what messages call the text. */
export function parsePart(text: string, name: string): Part {
  let json: Record<string, unknown>;
  try {
    json = Object(JSON.parse(text));
  } catch {
    throw unreadable(name, `it is cut short, or damaged. ${AGAIN}`);
  }
  if (json.format === "argand-accumulator") return fromAccumulator(json, name);
  if (json.format !== FORMAT) throw unreadable(name, NO_SUMMARY);
  if (json.formatVersion !== FORMAT_VERSION) {
    const versions = `its formatVersion is ${quote(json.formatVersion)}, and this release reads up to ${FORMAT_VERSION}`;
    throw unreadable(name, `${versions}. Upgrade Argand`);
  }
  // Another program may have passed the JSON on with other blanks or escapes.
  const compact = printable(JSON.stringify(json));
  const { data } = partSchema.safeParse(json);
  if (!data || json.checksum !== digest(compact.replace(CHECKSUM, "")))
    throw unreadable(name, `it is damaged, or has been edited. ${AGAIN}`);
  return { ...data, totals: loadTotals(json.accumulator) };
}

/** The texts of a file: one to a line, unless it is indented JSON. */
async function* textsIn(file: string): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let held = "";
  let isIndented: boolean | undefined;
  for await (const bytes of readBytes(file)) {
    const [first, ...more] = decoder.decode(bytes, { stream: true }).split("\n");
    if (held === "" && isIndented === undefined && /^\s*[^\s{]/.test(first))
      throw unreadable(sourceName(file), NO_SUMMARY);
    held += first;
    for (const line of more) {
      isIndented ??= held.trim() === "{";
      if (!isIndented) yield held;
      held = isIndented ? held + line : line;
    }
  }
  yield held;
}

/** The parts one by one, each with what messages call it. */
export async function* readParts(files: readonly string[]): AsyncGenerator<{ part: Part; name: string }> {
  for (const file of files) {
    let found = 0;
    for await (const text of textsIn(file)) {
      if (text.trim() === "") continue;
      const name = ++found > 1 ? `summary ${found} of ${sourceName(file)}` : sourceName(file);
      yield { part: parsePart(text, name), name };
    }
    if (found === 0) throw unreadable(sourceName(file), `it is empty, so it was cut short. ${AGAIN}`);
  }
}
