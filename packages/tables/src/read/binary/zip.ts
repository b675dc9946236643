// A zip archive, which is a workbook or NumPy's arrays by what it holds.

import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { formatCount } from "../../print/text.ts";
import { concatenateBytes, readAll } from "../bytes.ts";
import { cannotRead, damaged } from "../errors.ts";
import { MOST_TABLES, MOST_TEXT_BYTES } from "../limits.ts";
import type { InputFile, Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { Allowance } from "./inflate.ts";

async function filesIn(bytes: Uint8Array, settings: Settings): Promise<FileEntry[]> {
  const archive = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
  const files: FileEntry[] = [];
  try {
    for await (const entry of archive.getEntriesGenerator()) {
      if (!entry.directory && files.push(entry) > MOST_TABLES) break;
    }
  } catch {
    throw cannotRead(settings, "its zip archive is cut short or damaged");
  }
  if (files.length <= MOST_TABLES) return files;
  throw cannotRead(settings, `it holds over ${formatCount(MOST_TABLES)} files, which is the limit`, "limit");
}

/** The sizes that the archive states are held to the limit first, and then each file to its stated size. */
async function unpack(files: readonly FileEntry[], allowance: Allowance, settings: Settings) {
  for (const file of files) allowance.spend(file.uncompressedSize);
  const members = new Map<string, Uint8Array>();
  for (const file of files) {
    if (file.encrypted) throw cannotRead(settings, "it is encrypted. Save it without a password");
    const pieces: Uint8Array[] = [];
    let room = file.uncompressedSize;
    const write = (piece: Uint8Array): void => {
      room -= piece.length;
      if (room < 0) throw damaged(settings, "its zip archive");
      pieces.push(piece);
    };
    await file.getData(new WritableStream({ write })).catch(() => {
      throw damaged(settings, "its zip archive");
    });
    members.set(file.filename, concatenateBytes(pieces));
  }
  return members;
}

export async function openZip({ pieces }: InputFile, settings: Settings): Promise<Reading> {
  const bytes = await readAll(pieces, settings);
  const files = await filesIn(bytes, settings);
  const named = (pattern: RegExp): FileEntry[] => files.filter(({ filename }) => pattern.test(filename));
  if (named(/^xl\/workbook\.xml$/).length > 0) {
    const allowance = new Allowance(bytes.length, settings, MOST_TEXT_BYTES);
    const parts = await unpack(named(/^xl\/.*\.xml(?:\.rels)?$/), allowance, settings);
    return (await import("./xlsx.ts")).readXlsx(parts, allowance, settings);
  }
  const arrays = named(/^(?!__MACOSX\/).*\.npy$/s);
  if (arrays.length > 0 || files.length === 0) {
    const members = await unpack(arrays, new Allowance(bytes.length, settings), settings);
    return (await import("./npz.ts")).readNpz(members, settings);
  }
  const cure = "Unpack it or, if it is a spreadsheet, save it as .xlsx or CSV";
  throw cannotRead(settings, `it is a zip archive, but no .xlsx workbook or NumPy archive. ${cure}`);
}
