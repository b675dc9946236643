// Reads again the rows that totals were made from, and hands them over as pieces of the design matrix.
import { ArgandError } from "@argand/linalg";
import type { Table } from "@argand/tables";
import type { Piece } from "./pieces.ts";
import { addBatch, startSequence } from "./sequence.ts";
import type { Totals } from "./totals.ts";

export interface Replay<Result> {
  /** Takes the same rows as the totals did, in order. */
  add(batch: Table): void;
  finish(): Result;
}

/** `take` hears of each piece, and how many rows came before it. `readings` names them in an error. */
export function replay(
  totals: Totals,
  definitions: readonly string[],
  readings: string,
  take: (piece: Piece, start: number) => void,
): Replay<void> {
  const count = totals.kept?.condensed.count ?? 0;
  let sequence = startSequence({ ...totals, rows: 0, pieces: [], isReplay: true }, definitions);
  let seen = 0;
  function refuseChange(): never {
    throw new ArgandError("data", `The rows changed between the ${readings}.`);
  }
  function handOver({ pieces }: Totals): void {
    for (const piece of pieces) {
      if (seen + piece.rows.x.rows > count) refuseChange();
      take(piece, seen);
      seen += piece.rows.x.rows;
    }
  }
  return {
    add(batch) {
      sequence = addBatch(sequence, batch);
      const { settled, totals: all } = sequence;
      handOver(settled);
      const waiting = all.pieces.slice(settled.pieces.length);
      sequence = { ...sequence, settled: { ...settled, pieces: [] }, totals: { ...all, pieces: waiting } };
    },
    finish() {
      handOver(sequence.totals);
      if (seen !== count) refuseChange();
    },
  };
}
