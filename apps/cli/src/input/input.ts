/** A command's FILE and those that `--with` joins to it, read side by side. */

import { ArgandError } from "@argand/linalg";
import { beside, defineAll, type Room, type Table } from "@argand/tables";
import { counted } from "@argand/tables/print";
import { extensionOf, type MissingCode, type Reading } from "@argand/tables/read";
import { type ReportProgress, withProgress } from "../progress.ts";
import { sizeOf } from "./bytes.ts";
import { filesOf, type InputOptions } from "./options.ts";
import { Source } from "./source.ts";

/** Few enough to be collected young. */
const BATCH_CELLS = 1 << 15;

/** The options for the file joined as `prefix`, or for the main file: the column `out.x` belongs to the file `out`. */
function optionsFor(prefix: string | undefined, options: InputOptions): InputOptions {
  const own = (column: string): string[] => {
    const owner = options.with?.find((other) => column.startsWith(`${other.prefix}.`))?.prefix;
    return owner === prefix ? [column.slice(owner === undefined ? 0 : owner.length + 1)] : [];
  };
  const na = (options.na ?? []).flatMap((code): MissingCode[] =>
    typeof code === "object" ? own(code.column).map((column) => ({ ...code, column })) : [code],
  );
  return { ...options, na, labels: options.labels?.flatMap(own), uses: options.uses?.flatMap(own) };
}

/** The flags that describe one kind of file do not reach a joined file of another extension. */
function forKindOf(file: string, main: string, options: InputOptions): InputOptions {
  if (file === "-" || main === "-" || extensionOf(file) === extensionOf(main)) return options;
  return { ...options, format: undefined, table: undefined, fields: undefined, pairs: undefined };
}

export class Input {
  /** The main file comes first. */
  readonly sources: readonly Source[];
  /** Unset by a command that shows the notes among its results, or that will read the files again. */
  printsNotes = true;
  readonly canBeReread: boolean;
  readonly file: string;
  readonly options: InputOptions;
  readonly onProgress: ReportProgress;
  private readonly prefixes: readonly string[];

  /** With `parts`, one for each file, only those rows are read. */
  constructor(
    file: string,
    options: InputOptions,
    onProgress: ReportProgress,
    parts: readonly Reading[] = [],
  ) {
    const files = filesOf(file, options);
    if (files.filter((name) => name === "-").length > 1) {
      throw new ArgandError("option", "Only one file can come from standard input.");
    }
    const sizes = files.map(sizeOf);
    const total = sizes.reduce((sum: number, size) => sum + (size ?? 0), 0);
    const done = files.map(() => 0);
    const onRead = (k: number) => (bytes: number) => {
      done[k] = Math.min(bytes, sizes[k] ?? 0);
      if (total > 0)
        onProgress(
          done.reduce((sum, some) => sum + some),
          total,
        );
    };
    this.canBeReread = !files.includes("-") && !sizes.includes(undefined);
    this.file = file;
    this.options = options;
    this.onProgress = onProgress;
    this.prefixes = (options.with ?? []).map((other) => other.prefix);
    this.sources = files.map(
      (name, k) =>
        new Source(
          name,
          optionsFor(this.prefixes[k - 1], forKindOf(name, file, options)),
          onRead(k),
          parts[k],
        ),
    );
  }

  /** Whether every file has been read to its end. */
  get ended(): boolean {
    return this.sources.every((source) => source.ended);
  }

  /** Reads the batch that begins at row `start`, longer by `extra` rows. Returns its end: `start` if no rows are left. */
  async nextBatch(start: number, extra = 0): Promise<number> {
    for (const source of this.sources) await source.reach(start, start + 1);
    const columns = this.sources.reduce((sum, { reading }) => sum + reading.format.columns.length, 0);
    const wanted = start + Math.ceil(BATCH_CELLS / columns) + extra;
    for (const source of this.sources) await source.reach(start, wanted);
    const end = Math.min(wanted, ...this.sources.map((source) => source.rows));
    if (end > start) return end;
    for (const source of this.sources) await source.drain();
    this.requireOneLength();
    return start;
  }

  /** Reads on from row `reached` to `end`, however long the rows are. Returns `end`, or the files' end if that is sooner. */
  async readTo(reached: number, end: number): Promise<number> {
    if (reached >= end) return end;
    const next = await this.nextBatch(reached);
    return next === reached ? reached : this.readTo(next, end);
  }

  /** Rows that have been reached, before `--define`. Those before them are forgotten. */
  slice(start: number, end: number, room?: Room): Table {
    return this.join(this.sources.map((source) => source.slice(start, end, room)));
  }

  /** All the rows, with every input flag applied. None may have been forgotten. */
  async collect(): Promise<Table> {
    const tables: Table[] = [];
    for (const source of this.sources) tables.push((await source.collect()).table);
    this.requireOneLength();
    return defineAll(this.join(tables), this.options.define ?? []).table;
  }

  private join([main, ...others]: readonly Table[]): Table {
    return others.reduce((table, other, k) => beside(table, other, this.prefixes[k]), main);
  }

  private requireOneLength(): void {
    const [main] = this.sources;
    const odd = this.sources.find((source) => source.rows !== main.rows);
    if (!odd) return;
    const [first, second] = [main, odd].map(({ name, rows }) => `${name} has ${counted(rows, "row")}`);
    throw new ArgandError("data", `--with joins by row, but ${first} and ${second}.`);
  }
}

/** Runs `job` on the files under a progress bar. Prints what was assumed even if it fails, as that may be why. */
export async function withInput<Result>(
  file: string,
  options: InputOptions & { readonly hidesProgress?: boolean },
  job: (input: Input) => Promise<Result>,
): Promise<Result> {
  let input: Input | undefined;
  try {
    return await withProgress("Reading", options.hidesProgress ? { quiet: true } : options, (report) => {
      input = new Input(file, options, report);
      return job(input);
    });
  } finally {
    for (const source of input?.sources ?? []) {
      await source.close();
      const notes = input?.printsNotes && !options.quiet ? source.notes : [];
      for (const note of notes) process.stderr.write(`Note: ${source.name}: ${note}.\n`);
    }
  }
}

/** Reads all of a file, or of standard input for `-`, and applies every input flag. */
export const readTable = (file: string, options: InputOptions): Promise<Table> =>
  withInput(file, options, (input) => input.collect());
