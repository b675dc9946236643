// Combines parts that come in any order, and makes sure that they hold each row once.

import { ArgandError } from "@argand/linalg";
import { combineTotals, modelOf, type Totals } from "@argand/models/internal";
import { label, parseDefinition } from "@argand/tables";
import { counted, formatCount, quote } from "@argand/tables/print";
import { joinSeams } from "@argand/tables/read";
import { digest, type Part, type ShardRecord, toPiece } from "./part.ts";

/** Samples are kept until they have so many rows, or so many entries. */
const [CHECKED_ROWS, CHECKED_ENTRIES] = [1 << 15, 1 << 19];
const LISTED_SHARDS = 10;

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
const keyOf = ({ id, number }: ShardRecord): string => `${id}/${number}`;
const inOrder = (a: ShardRecord, b: ShardRecord): number => compare(a.id, b.id) || a.number - b.number;
const shardName = ({ number, count, source }: ShardRecord): string =>
  count > 1 ? `shard ${number}/${count} of ${source}` : source;

/** What every part must share, by what messages call it. */
function settingsOf({ totals, input }: Part): Record<string, string | null> {
  const { formula, weights, subset } = modelOf(totals);
  const definitions = input.define
    .map(parseDefinition)
    .map(({ name, expression }) => `${name} = ${label(expression)}`);
  const codes = input.na.map((code) => (typeof code === "object" ? `${code.column}=${code.value}` : code));
  return {
    formula,
    "--weights": weights,
    "--subset": subset,
    "--define": definitions.join("; ") || null,
    "--na": codes.sort().join("; ") || null,
    "--with": input.prefixes.join("; ") || null,
  };
}

/** Takes parts one at a time, and keeps only their sum. */
export class Merger {
  /** Each shard, and the part that it came in. */
  private readonly shards = new Map<string, { record: ShardRecord; name: string }>();
  private readonly recordings = new Map<string, { record: ShardRecord; name: string }>();
  private sampled: { rank: string; record: ShardRecord }[] = [];
  /** The sum takes the order of its terms from the part with the `first` shard, whenever that comes. */
  private sum: (Omit<Part, "shards"> & { readonly first: ShardRecord }) | undefined;
  private model: { settings: Record<string, string | null>; name: string } | undefined;

  /** `name` is what messages call the part. */
  add(part: Part, name: string): void {
    this.requireModel(part, name);
    for (const record of part.shards) this.addShard(record, name);
    const own = { input: part.input, totals: part.totals, first: part.shards.toSorted(inOrder)[0] };
    const [first, second] = this.sum ? [this.sum, own].sort((a, b) => inOrder(a.first, b.first)) : [own];
    this.sum = second ? { ...first, totals: combineTotals(first.totals, second.totals) } : first;
  }

  /** All that has been added, as one part. */
  get part(): Part {
    if (!this.sum) throw new ArgandError("option", "There is no part to merge.");
    const samples = new Map(this.sampled.map(({ record }) => [keyOf(record), record]));
    const shards = [...this.shards].map(([key, { record }]) => samples.get(key) ?? record).sort(inOrder);
    return { shards, input: this.sum.input, totals: this.sum.totals };
  }

  private requireModel(part: Part, name: string): void {
    const settings = settingsOf(part);
    this.model ??= { settings, name };
    const first = this.model;
    const odd = Object.keys(settings).find((key) => settings[key] !== first.settings[key]);
    if (!odd) return;
    const [own, other] = [settings, first.settings].map((each) =>
      each[odd] === null ? "none" : quote(each[odd]),
    );
    throw new ArgandError(
      "data",
      `Cannot merge ${name}: it is from another model. Its ${odd} is ${own}, but that of ${first.name} is ${other}.`,
    );
  }

  private addShard(record: ShardRecord, name: string): void {
    const entry = { record: { ...record, sample: null }, name };
    const refusal = (fault: string) => new ArgandError("data", `Cannot merge ${name}: ${fault}.`);
    const sibling = this.recordings.get(record.id) ?? entry;
    if (sibling.record.count !== record.count) {
      const both = `it holds ${shardName(record)}, and ${sibling.name} holds ${shardName(sibling.record)}`;
      throw refusal(`${both}, so rows may be given twice. Cut a file into one number of shards`);
    }
    const twin = this.shards.get(keyOf(record));
    if (twin) throw refusal(`${shardName(record)} is given twice, here and in ${twin.name}`);
    if (sibling.record.flags !== record.flags)
      throw refusal(`it read ${record.source} with other flags than ${sibling.name} did`);
    this.recordings.set(record.id, sibling);
    this.shards.set(keyOf(record), entry);
    if (record.sample) this.addSample(record);
  }

  /** The samples of lowest hash are spread over the recordings, and are the same for any order or tree of merges. */
  private addSample(record: ShardRecord): void {
    let [rows, entries] = [0, 0];
    this.sampled = [...this.sampled, { rank: digest(keyOf(record)), record }]
      .sort((a, b) => compare(a.rank, b.rank))
      .filter(({ record: { sample } }) => {
        const hasRoom = rows < CHECKED_ROWS && entries < CHECKED_ENTRIES;
        rows += sample?.rows ?? 0;
        entries += (sample?.rows ?? 0) * ((sample?.keys.length ?? 0) + 1);
        return hasRoom;
      });
  }
}

/** The shards of each recording, in order. */
function recordingsOf({ shards }: Part): ShardRecord[][] {
  const starts = [...shards.keys()].filter((k) => shards[k].id !== shards[k - 1]?.id);
  return starts
    .map((start, k) => shards.slice(start, starts[k + 1]))
    .sort(([a], [b]) => compare(a.source, b.source));
}

/** Refuses shards that disagree, or that could not be read. */
function joinShards(shards: readonly ShardRecord[]) {
  const [{ source, notes }] = shards;
  const faulty = shards.findIndex(({ fault }) => fault !== null);
  // A fault stands unless the shard before it ends inside a quoted cell.
  const sound = faulty < 0 ? shards : shards.slice(0, faulty);
  const joined = joinSeams(
    sound.flatMap(({ seam }) => seam ?? []),
    source,
  );
  if (faulty >= 0)
    throw new ArgandError("data", `Cannot merge ${shardName(shards[faulty])}. ${shards[faulty].fault}`);
  const { seam = null, firstGap = null } = shards.find((shard) => shard.firstGap !== null) ?? {};
  return {
    notes: [...notes, ...joined.notes.map((note) => `${source}: ${note}`)],
    firstGap: seam && firstGap ? joined.place(seam, firstGap) : firstGap,
  };
}

function describeMissing(shards: readonly ShardRecord[]): string[] {
  const [{ count, source }] = shards;
  const absent = count - shards.length;
  if (absent === 0) return [];
  const present = new Set(shards.map(({ number }) => number));
  const listed: number[] = [];
  for (let number = 1; listed.length < Math.min(absent, LISTED_SHARDS); number++)
    if (!present.has(number)) listed.push(number);
  const more = absent > listed.length ? ` and ${formatCount(absent - listed.length)} more` : "";
  const names = listed.map((number) => `${number}/${count}`).join(", ");
  return [
    `${absent > 1 ? "Shards" : "Shard"} ${names}${more} of ${source} ${absent > 1 ? "are" : "is"} missing`,
  ];
}

export interface Completed {
  /** With the rows for the checks. */
  readonly totals: Totals;
  /** On how the files were read. */
  readonly notes: readonly string[];
  /** For the fit to carry. */
  readonly warnings: readonly string[];
  /** For a fit that makes checks of assumptions to carry too. */
  readonly unchecked: readonly string[];
}

/** Makes a merged part ready to be fitted. Refuses one that lacks a shard, unless that is allowed. */
export function complete(part: Part, allowMissing = false): Completed {
  const recordings = recordingsOf(part);
  const missing = recordings.flatMap(describeMissing);
  if (missing.length > 0 && !allowMissing) {
    const isRenewed = new Set(recordings.map(([{ source }]) => source)).size < recordings.length;
    const hint = isRenewed ? " Files of one name differ: one may have changed between its shards." : "";
    throw new ArgandError("data", `${missing[0]}.${hint} Give every shard, or go on with --allow-missing.`);
  }
  const joined = recordings.map(joinShards);
  const pieces = recordings.flat().flatMap(({ sample }) => (sample ? toPiece(sample) : []));
  const { trend, rows } = part.totals;
  const longest = recordings.reduce((most, [{ recordingRows }]) => Math.max(most, recordingRows), 0);
  const unchecked = recordings.filter(([{ flags }]) => flags === null).length;
  const scope = pieces.length > 0 ? `on ${counted(unchecked, "saved accumulator")}` : "at all";
  return {
    totals: {
      ...part.totals,
      // In a prediction, `trend` runs on from here.
      rows: trend ? longest : rows,
      firstGap: joined.find(({ firstGap }) => firstGap !== null)?.firstGap ?? null,
      pieces,
    },
    notes: joined.flatMap(({ notes }) => notes),
    warnings: [
      ...missing.map((fault) => `${fault}, so the fit is of the other rows alone.`),
      ...(trend && recordings.length > 1
        ? [`trend starts from 1 in each of the ${recordings.length} recordings.`]
        : []),
    ],
    unchecked:
      unchecked > 0
        ? [
            `No checks of assumptions were made ${scope}: a saved accumulator holds no rows. A summary from argand accumulate does.`,
          ]
        : [],
  };
}
