/** One file being read: whole, or a few rows at a time in constant memory. */

import { stack, type Table } from "@argand/tables";
import { type Chunk, Collector, CsvReader, type CsvTable } from "@argand/tables/read";
import { readBytes } from "./bytes.ts";
import { requireHeap } from "./heap.ts";
import { type InputOptions, toSettings } from "./options.ts";

const BATCH_CHARACTERS = 1 << 22;

export class Source {
  readonly reader: CsvReader;
  /** The rows read so far. */
  rows = 0;
  ended = false;
  /** What was assumed, if the whole file has been collected. */
  private collectedNotes: readonly string[] | undefined;
  private readonly chunks: AsyncGenerator<Chunk>;
  private held: Chunk[] = [];
  /** The rows before the first chunk that is held. */
  private dropped = 0;

  /** `onRead` hears the bytes read so far. */
  constructor(file: string, options: InputOptions, onRead?: (bytes: number) => void) {
    const reader = new CsvReader(toSettings(file, options));
    this.reader = reader;
    this.chunks = (async function* () {
      for await (const piece of readBytes(file, onRead)) yield* reader.push(piece);
      yield* reader.end();
    })();
  }

  get notes(): readonly string[] {
    return this.collectedNotes ?? this.reader.notes;
  }

  private async next(): Promise<Chunk | undefined> {
    const { value } = await this.chunks.next();
    this.ended = !value;
    this.rows += value?.rows ?? 0;
    return value;
  }

  /** Reads on to the end of a batch of rows, or as far into it as is safe to hold if they are long. */
  async reach(start: number, end: number): Promise<void> {
    let characters = 0;
    for (let k = this.held.length - 1, rows = this.rows; rows > start; rows -= this.held[k--].rows) {
      characters += this.held[k].characters;
    }
    while (this.rows < end && characters < BATCH_CHARACTERS) {
      const chunk = await this.next();
      if (!chunk) return;
      this.held.push(chunk);
      characters += chunk.characters;
    }
  }

  /** Rows that have been reached. Those before them are forgotten. */
  slice(start: number, end: number): Table {
    while (this.dropped + this.held[0].rows <= start) this.dropped += this.held.shift()?.rows ?? 0;
    return stack(this.held, start - this.dropped, end - this.dropped);
  }

  /** All the rows, of which none may have been forgotten. */
  async collect(): Promise<CsvTable> {
    const collector = new Collector(this.reader);
    for (const chunk of this.held.splice(0)) collector.add(chunk);
    let unchecked = 0;
    for (let chunk = await this.next(); chunk; chunk = await this.next()) {
      collector.add(chunk);
      unchecked += chunk.characters;
      if (unchecked < 1 << 18) continue;
      unchecked = 0;
      await requireHeap(this.reader.settings.source, collector.hasLabels ? this.rows : 0);
    }
    const result = collector.finish();
    this.collectedNotes = result.notes;
    return result;
  }

  /** Reads to the end, only to count the rows. */
  async drain(): Promise<void> {
    while (await this.next());
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }
}
