import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { InputFile } from "@argand/tables/read";
import { plainSizeOf, readBytes, SeekableFile } from "./bytes.ts";

/** A file, and those beside it that its reader asks for, to be closed together. */
export class OpenFiles {
  /** Of all that have been opened. */
  readonly paths: string[] = [];
  private readonly seekable: SeekableFile[] = [];
  private readonly streams: AsyncGenerator<Uint8Array>[] = [];
  private readonly onRead: ((bytes: number) => void) | undefined;

  constructor(onRead?: (bytes: number) => void) {
    this.onRead = onRead;
  }

  open(file: string): InputFile {
    const pieces = readBytes(file, this.onRead);
    this.streams.push(pieces);
    this.paths.push(file);
    if (file === "-") return { name: null, pieces };
    const sibling = async (name: string): Promise<InputFile | undefined> => {
      const path = [name, `${name}.gz`].map((each) => resolve(dirname(file), each)).find(existsSync);
      return path === undefined ? undefined : this.open(path);
    };
    const [size, seekable] = [plainSizeOf(file), new SeekableFile(file)];
    this.seekable.push(seekable);
    const bytesAt = async (start: number, length: number, into?: Uint8Array) =>
      seekable.bytesAt(start, length, into);
    return { name: file, pieces, size, access: size === undefined ? undefined : { size, bytesAt }, sibling };
  }

  async close(): Promise<void> {
    for (const stream of this.streams) await stream.return(undefined);
    for (const file of this.seekable) file.close();
  }
}
