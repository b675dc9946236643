/** One file being read: whole, or a few rows at a time in constant memory. */

import { type Room, stack, type Table } from "@argand/tables";
import {
  type Chunk,
  Collector,
  type FileTable,
  openFile,
  type Reading,
  type Settings,
} from "@argand/tables/read";
import { requireHeap } from "./heap.ts";
import { OpenFiles } from "./open-files.ts";
import { type InputOptions, toSettings } from "./options.ts";

/** The most bytes to hold for one batch, however long its rows are. */
const BATCH_BYTES = 1 << 22;
/** Too few to fill the heap's margin, and enough that asking after it costs little. */
const BYTES_PER_HEAP_CHECK = 1 << 18;

export class Source {
  /** What messages call the file. */
  readonly name: string;
  /** The rows read so far. */
  rows = 0;
  ended = false;
  readonly files: OpenFiles;
  private opened: Reading | undefined;
  /** What was assumed, if the whole file has been collected, or read in shards. */
  finalNotes: readonly string[] | undefined;
  private readonly chunks: AsyncGenerator<Chunk>;
  private held: Chunk[] = [];
  /** The rows before the first chunk that is held. */
  private dropped = 0;

  /** `onRead` hears the bytes read so far. With `part`, only those rows of the file are read. */
  constructor(file: string, options: InputOptions, onRead?: (bytes: number) => void, part?: Reading) {
    const settings = toSettings(file, options);
    this.name = settings.source;
    this.files = new OpenFiles(onRead);
    this.opened = part;
    this.chunks = this.read(file, settings);
  }

  /** Known once a row has been reached. */
  get reading(): Reading {
    if (!this.opened) throw new Error(`No row of ${this.name} has been reached.`);
    return this.opened;
  }

  get notes(): readonly string[] {
    return this.finalNotes ?? this.opened?.notes ?? [];
  }

  private async *read(file: string, settings: Settings): AsyncGenerator<Chunk> {
    try {
      this.opened ??= await openFile(this.files.open(file), settings);
      yield* this.opened.chunks;
    } finally {
      await this.files.close();
    }
  }

  private async next(): Promise<Chunk | undefined> {
    const { value } = await this.chunks.next();
    this.ended = !value;
    this.rows += value?.rows ?? 0;
    return value;
  }

  /** Reads on to the end of a batch of rows, or as far into it as is safe to hold if they are long. */
  async reach(start: number, end: number): Promise<void> {
    let size = 0;
    for (let k = this.held.length - 1, rows = this.rows; rows > start; rows -= this.held[k--].rows) {
      size += this.held[k].size;
    }
    while (this.rows < end && size < BATCH_BYTES) {
      const chunk = await this.next();
      if (!chunk) return;
      this.held.push(chunk);
      size += chunk.size;
    }
  }

  /** Rows that have been reached. Those before them are forgotten. */
  slice(start: number, end: number, room?: Room): Table {
    while (this.dropped + this.held[0].rows <= start) this.dropped += this.held.shift()?.rows ?? 0;
    return stack(this.held, start - this.dropped, end - this.dropped, room);
  }

  /** All the rows, of which none may have been forgotten. */
  async collect(): Promise<FileTable> {
    if (!this.opened) await this.reach(0, 1);
    const collector = new Collector(this.reading, this.name);
    for (const chunk of this.held.splice(0)) collector.add(chunk);
    let unchecked = 0;
    for (let chunk = await this.next(); chunk; chunk = await this.next()) {
      collector.add(chunk);
      unchecked += chunk.size;
      if (unchecked < BYTES_PER_HEAP_CHECK) continue;
      unchecked = 0;
      await requireHeap(this.name, collector.hasLabels ? this.rows : 0);
    }
    const result = collector.finish();
    this.finalNotes = result.notes;
    return result;
  }

  /** Reads to the end, only to count the rows. */
  async drain(): Promise<void> {
    while (await this.next());
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
    // A seek may have opened one again.
    await this.files.close();
  }
}
