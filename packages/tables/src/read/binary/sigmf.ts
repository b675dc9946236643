// A SigMF recording: raw samples, and a JSON file beside them that says what they are (SigMF 1.x, core namespace).

import * as z from "zod/mini";
import { printable, quote } from "../../print/text.ts";
import { readAll } from "../bytes.ts";
import { cannotRead, cutShort } from "../errors.ts";
import { MOST_TEXT_BYTES } from "../limits.ts";
import { extensionOf, type Fact, type InputFile, type Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { readRecords } from "./records.ts";
import { sampleLayout } from "./samples.ts";

function metadataSchema() {
  const count = z.nullish(z.int().check(z.gte(0)));
  const capture = z.object({
    "core:sample_start": count,
    "core:header_bytes": count,
    "core:frequency": z.nullish(z.number()),
  });
  return z.object({
    global: z.object({
      "core:datatype": z.string(),
      "core:sample_rate": z.nullish(z.number().check(z.gte(0))),
      "core:num_channels": z.nullish(z.int().check(z.gte(1))),
      "core:dataset": z.nullish(z.string().check(z.regex(/^[^/\\\0]+$/))),
      "core:trailing_bytes": count,
    }),
    captures: z.nullish(z.array(capture)),
  });
}
type Metadata = z.infer<ReturnType<typeof metadataSchema>>;

async function readMetadata({ pieces }: InputFile, settings: Settings): Promise<Metadata> {
  const text = new TextDecoder().decode(await readAll(pieces, settings, MOST_TEXT_BYTES));
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw cannotRead(settings, "its SigMF metadata is not JSON, or is cut short");
  }
  const { data, error } = metadataSchema().safeParse(json);
  if (data) return data;
  throw cannotRead(
    settings,
    `its SigMF metadata has no valid ${quote(error.issues[0].path.at(-1) ?? "global")}`,
  );
}

async function otherFile(file: InputFile, name: string, settings: Settings): Promise<InputFile> {
  const other = await file.sibling?.(name);
  if (other) return other;
  const raw = `read the samples alone by giving their type to ${settings.option("format")}`;
  throw cannotRead(
    settings,
    `a SigMF recording is two files, and ${quote(name)} is missing. ${settings.siblingAdvice ?? "Put it in the same folder"}, or ${raw}`,
  );
}

type Range = readonly [start: number, end: number];

/** The file without some ranges of its bytes, which are in order. */
function without(file: InputFile, ranges: readonly Range[]): InputFile {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    let [position, next] = [0, 0];
    for await (const piece of file.pieces) {
      let from = 0;
      for (; next < ranges.length && ranges[next][0] < position + piece.length; next++) {
        yield piece.subarray(from, Math.max(from, ranges[next][0] - position));
        from = ranges[next][1] - position;
        if (from > piece.length) break;
      }
      yield piece.subarray(from);
      position += piece.length;
    }
  }
  return ranges.length === 0 ? file : { name: file.name, pieces: pieces() };
}

/** What is not samples in a non-conforming dataset: a header before each capture, and bytes at the end. */
function otherBytes(
  { global, captures }: Metadata,
  rowBytes: number,
  { size }: InputFile,
  settings: Settings,
) {
  const ranges: Range[] = [];
  let headers = 0;
  for (const { "core:sample_start": sample, "core:header_bytes": bytes } of captures ?? []) {
    const start = headers + (sample ?? 0) * rowBytes;
    if (bytes) ranges.push([start, start + bytes]);
    headers += bytes ?? 0;
  }
  const trailing = global["core:trailing_bytes"];
  if (trailing) {
    if (size === undefined)
      throw cannotRead(settings, "its samples have trailing bytes, so unpack them first");
    ranges.push([size - trailing, size]);
  }
  if (ranges.some(([start, end], k) => start < (ranges[k - 1]?.[1] ?? 0) || end > (size ?? end)))
    throw cutShort(settings, "Its metadata places headers or trailing bytes where there is no room for them");
  return ranges;
}

function describe({ global, captures }: Metadata) {
  const datatype = global["core:datatype"];
  const sampleRate = global["core:sample_rate"] || undefined;
  const frequency = captures?.[0]?.["core:frequency"] ?? undefined;
  const facts: Fact[] = [["Samples", printable(datatype)]];
  if (frequency !== undefined) facts.push(["Tuned to", `${frequency} Hz`]);
  const count = captures?.length ?? 0;
  const notes = count > 1 ? [`joined its ${count} captures end to end, so lags reach across any gaps`] : [];
  return { format: { name: "SigMF", datatype, ...(sampleRate && { sampleRate }) }, facts, notes };
}

export async function openSigmf(file: InputFile, settings: Settings): Promise<Reading> {
  const stem = (file.name ?? "").replace(/^.*[/\\]/s, "").replace(/\.sigmf-\w+(?:\.gz)?$/i, "");
  const isData = extensionOf(file.name) === "sigmf-data";
  const metadata = await readMetadata(
    isData ? await otherFile(file, `${stem}.sigmf-meta`, settings) : file,
    settings,
  );
  const { global } = metadata;
  const layout = sampleLayout(global["core:datatype"], global["core:num_channels"] ?? 1, settings);
  const data = isData
    ? file
    : await otherFile(file, global["core:dataset"] ?? `${stem}.sigmf-data`, settings);
  const samples = without(data, otherBytes(metadata, layout.rowBytes, data, settings));
  return readRecords(samples, layout, describe(metadata), settings);
}
