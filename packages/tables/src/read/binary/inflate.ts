// Unpacks within a limit, with the runtime's own zlib, which also checks the sums.

import { ArgandError } from "@argand/linalg";
import { formatCount } from "../../print/text.ts";
import { concatenateBytes } from "../bytes.ts";
import { cannotRead } from "../errors.ts";
import { FREE_EXPANSION_BYTES, MOST_BYTES, MOST_EXPANSION } from "../limits.ts";
import type { Settings } from "../settings.ts";

/** A stream may unpack all that it is fed before it gives any back, so it is fed little. */
const FED_BYTES = 1 << 14;

/** How much all the parts of one file may unpack to. */
export class Allowance {
  private readonly packed: number;
  private readonly settings: Settings;
  private readonly most: number;
  private spent = 0;

  constructor(packed: number, settings: Settings, most = MOST_BYTES) {
    this.packed = packed;
    this.settings = settings;
    this.most = most;
  }

  spend(bytes: number): void {
    this.spent += bytes;
    const isSteep = this.spent > Math.max(FREE_EXPANSION_BYTES, MOST_EXPANSION * this.packed);
    if (!isSteep && this.spent <= this.most) return;
    const limit = isSteep ? `${MOST_EXPANSION} times its size` : `${formatCount(this.most)} bytes`;
    const cure = isSteep ? "If that is right, save it without compression" : "Save a part of it";
    throw cannotRead(this.settings, `it unpacks to over ${limit}, which is the limit. ${cure}`, "limit");
  }
}

/** "deflate" is zlib's format. */
export async function inflate(
  packed: Uint8Array,
  format: "gzip" | "deflate",
  allowance: Allowance,
  settings: Settings,
): Promise<Uint8Array> {
  let fed = 0;
  const source = new ReadableStream({
    pull(controller) {
      if (fed < packed.length) controller.enqueue(packed.subarray(fed, fed + FED_BYTES));
      else controller.close();
      fed += FED_BYTES;
    },
  });
  const reader = source.pipeThrough(new DecompressionStream(format)).getReader();
  const pieces: Uint8Array[] = [];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      allowance.spend(next.value.length);
      pieces.push(next.value);
    }
  } catch (error) {
    if (!(error instanceof ArgandError))
      throw cannotRead(settings, "its compressed data is damaged or cut short");
    reader.cancel().catch(() => {});
    throw error;
  }
  return concatenateBytes(pieces);
}
