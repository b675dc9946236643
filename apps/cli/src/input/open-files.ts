import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { InputFile } from "@argand/tables/read";
import { plainSizeOf, readBytes } from "./bytes.ts";

/** A file, and those beside it that its reader asks for, to be closed together. */
export class OpenFiles {
  private readonly streams: AsyncGenerator<Uint8Array>[] = [];
  private readonly onRead: ((bytes: number) => void) | undefined;

  constructor(onRead?: (bytes: number) => void) {
    this.onRead = onRead;
  }

  open(file: string): InputFile {
    const pieces = readBytes(file, this.onRead);
    this.streams.push(pieces);
    if (file === "-") return { name: null, pieces };
    const sibling = async (name: string): Promise<InputFile | undefined> => {
      const path = [name, `${name}.gz`].map((each) => resolve(dirname(file), each)).find(existsSync);
      return path === undefined ? undefined : this.open(path);
    };
    return { name: file, pieces, size: plainSizeOf(file), sibling };
  }

  async close(): Promise<void> {
    for (const stream of this.streams) await stream.return(undefined);
  }
}
