// Numbers set aside to be read again in order: in memory while they are few, and then in a temporary file.
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ArgandError } from "@argand/linalg";
import { printable } from "@argand/tables/print";

/** The file has no name once it is open, so nothing is left however the process ends. */
function openNameless(): number {
  const path = join(tmpdir(), `argand-${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return descriptor;
}

export class Spool {
  /** A block, or its length if it is in the file. */
  private readonly blocks: (Float64Array | number)[] = [];
  private descriptor: number | undefined;
  private room: number;

  constructor(bytesInMemory = 64 << 20) {
    this.room = bytesInMemory;
  }

  add(block: Float64Array): void {
    this.room -= block.byteLength;
    this.blocks.push(this.room >= 0 ? block : block.length);
    if (this.room >= 0) return;
    try {
      this.descriptor ??= openNameless();
      writeFileSync(this.descriptor, block);
    } catch (error) {
      throw new ArgandError(
        "limit",
        `Cannot keep so long a table in ${printable(tmpdir())}: the system reports ${(error as NodeJS.ErrnoException).code}. Use --csv or --json, or set TMPDIR to another folder.`,
      );
    }
  }

  /** Gives the blocks back, once. */
  *drain(): Generator<Float64Array> {
    let position = 0;
    for (const block of this.blocks) {
      if (typeof block !== "number") yield block;
      else if (this.descriptor !== undefined) {
        const values = new Float64Array(block);
        position += readSync(this.descriptor, values, { position });
        yield values;
      }
    }
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }
}
