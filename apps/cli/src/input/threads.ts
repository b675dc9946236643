// Shares the shards of a long file among threads. The file alone decides the shards, and their totals are combined in
// order, so the bits do not depend on who read which. Whatever goes wrong is left to a reading in order to explain.

import { setImmediate } from "node:timers/promises";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { ArgandError, setThreads } from "@argand/linalg";
import { threadCount } from "@argand/linalg/views";
import { combineTotals, isFullHead, type Sequence, type Totals } from "@argand/models/internal";
import { joinSeams, type Seam, type Seeker } from "@argand/tables/read";
import { Input } from "./input.ts";
import type { InputOptions } from "./options.ts";
import { addShard, reachOf, type ShardJob, type ShardResult, seekersOf } from "./shard.ts";

/** Short enough for the threads to finish together, and long enough that starting one costs little. */
const [SHARD_BYTES, LONG_SHARD_BYTES, ENOUGH_SHARDS] = [1 << 21, 1 << 23, 32];
/** The rows that the checks hold of so few columns take little room, however long a shard is. */
const FEW_COLUMNS = 8;
/** Of a shard's design matrix, which the first few hold for the checks: 4 MB, if a cell of text has so many bytes. */
const [SHARD_ENTRIES, CELL_BYTES] = [1 << 18, 8];
/** Each shard of text leaves one. */
const MOST_SEAMS = 1 << 15;
/** A shard has at least so many rows for each that it reads of its neighbours. */
const ROWS_PER_REACH = 8;
/** Each thread has a heap, totals and rows of its own. These limits keep the process under 300 MB. */
const [USUAL_THREADS, MOST_COLUMNS] = [2, 128];
/** A small young heap costs a worker time, but a wide model needs the room. */
const youngMegabytes = (columns: number): number => (columns <= FEW_COLUMNS ? 48 : 12);

/** The cells that the threads share: how many shards have been taken, and whether the checks have all their rows. */
const [TAKEN, HAS_HEAD] = [0, 1];

interface Task extends ShardJob {
  readonly file: string;
  readonly options: InputOptions;
  readonly count: number;
  readonly threads: number;
  readonly youngMegabytes: number;
  readonly cells: Int32Array;
}

/** Null for a shard that failed. */
type Deliver = (number: number, result: ShardResult | null) => unknown;

/** Reads the shards that `next` numbers, until it passes the last. */
async function work(
  task: Task,
  deliver: Deliver,
  next = () => Atomics.add(task.cells, TAKEN, 1) + 1,
): Promise<void> {
  const { count, cells } = task;
  const input = new Input(task.file, task.options, () => {});
  try {
    await input.nextBatch(0);
    const seekers = await seekersOf(input, task.totals);
    if (typeof seekers === "string") throw new ArgandError("data", seekers);
    for (let number = next(); number <= count; number = next()) {
      const headRows = Atomics.load(cells, HAS_HEAD) ? 0 : Number.POSITIVE_INFINITY;
      await deliver(
        number,
        await addShard(input, seekers, { number, count }, task, headRows).catch(() => null),
      );
    }
  } finally {
    for (const source of input.sources) await source.close();
  }
}

const widthOf = ({ kept }: Totals): number => (kept?.condensed.factor.columns ?? 2) - 2;

/** Whether labels that look like numbers are a fault depends on all the rows before them. */
const isExact = ({ seam, fault }: ShardResult): boolean =>
  fault === null && !seam?.endsInQuote && !seam?.kinds.some(([, kind]) => kind === "mixed");

/** Combines the shards in order, as they come. */
class Fold {
  totals: Totals;
  done = 0;
  hasFailed = false;
  readonly seams: Seam[] = [];
  /** Where the first missing value is. */
  gapSeam: Seam | null = null;
  readonly waiting = new Map<number, ShardResult>();
  private readonly task: Task;

  constructor(task: Task) {
    this.task = task;
    this.totals = task.totals;
  }

  get isOver(): boolean {
    return this.hasFailed || this.done === this.task.count;
  }

  add(number: number, result: ShardResult | null): void {
    if (result && isExact(result) && widthOf(result.totals) <= MOST_COLUMNS) this.waiting.set(number, result);
    else this.fail();
    try {
      for (let next = this.waiting.get(this.done + 1); next; next = this.waiting.get(this.done + 1)) {
        this.waiting.delete(++this.done);
        this.append(next);
      }
    } catch {
      this.fail();
    }
  }

  private append({ totals, seam }: ShardResult): void {
    const { cells } = this.task;
    if (seam) this.seams.push(seam);
    if (this.totals.firstGap === null) this.gapSeam = seam;
    this.totals = combineTotals(
      this.totals,
      Atomics.load(cells, HAS_HEAD) ? { ...totals, pieces: [] } : totals,
    );
    if (isFullHead(this.totals.pieces, widthOf(this.totals))) Atomics.store(cells, HAS_HEAD, 1);
  }

  private fail(): void {
    this.hasFailed = true;
    Atomics.store(this.task.cells, TAKEN, this.task.count);
  }
}

/** A worker may never start, or die: what it leaves undone is done by the caller. */
function startWorkers(task: Task, deliver: Deliver): { workers: Worker[]; exits: Promise<unknown> } {
  const workers: Worker[] = [];
  const resourceLimits = { maxYoungGenerationSizeMb: task.youngMegabytes };
  try {
    while (workers.length + 1 < task.threads) {
      const worker = new Worker(new URL(import.meta.url), {
        workerData: { task },
        execArgv: [],
        resourceLimits,
      });
      workers.push(worker.on("error", () => {}).on("message", ([number, result]) => deliver(number, result)));
    }
  } catch {
    // The system has no more threads to give.
  }
  return {
    workers,
    exits: Promise.all(workers.map((worker) => new Promise((end) => worker.once("exit", end)))),
  };
}

async function foldShards(task: Task, input: Input): Promise<Fold> {
  const fold = new Fold(task);
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  const deliver: Deliver = (number, result) => {
    fold.add(number, result);
    input.onProgress(fold.done, task.count);
    if (fold.isOver) finish();
    // The workers' messages come in between this thread's own shards.
    return setImmediate();
  };
  const { workers, exits } = startWorkers(task, deliver);
  try {
    await work(task, deliver);
    await Promise.race([finished, exits]);
    if (!fold.isOver) await work(task, deliver, () => (fold.isOver ? task.count : fold.done) + 1);
  } finally {
    // Their memory is free before the checks take theirs.
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return fold;
}

function shardCount({ sources }: Input, seekers: readonly Seeker[], first: Totals): number {
  const [main] = seekers;
  const bytes = seekers.reduce((sum, seeker) => sum + seeker.bytes, 0);
  const rows = "rows" in main ? main.rows : bytes / (CELL_BYTES * sources[0].reading.format.columns.length);
  const short = Math.max(bytes / SHARD_BYTES, (rows * (widthOf(first) + 1)) / SHARD_ENTRIES);
  const long = Math.min(short, Math.max(ENOUGH_SHARDS, bytes / LONG_SHARD_BYTES));
  const wanted = widthOf(first) <= FEW_COLUMNS ? long : short;
  const most = "rows" in main ? Math.min(rows / (ROWS_PER_REACH * reachOf(first)), 2 ** 30) : MOST_SEAMS;
  return Math.ceil(Math.min(wanted, most));
}

/** The totals of all the input, given those of its `first` batch. Null if it must be read in order after all. */
export async function shareShards(
  input: Input,
  { totals: none, definitions }: Sequence,
  first: Totals,
  seekers: readonly Seeker[],
): Promise<Totals | null> {
  if (widthOf(first) > MOST_COLUMNS) return null;
  const { trend, maxLag, maxLead } = first;
  const task: Task = {
    file: input.file,
    options: input.options,
    totals: { ...none, trend, maxLag, maxLead },
    definitions,
    count: shardCount(input, seekers, first),
    threads: Math.min(threadCount(), input.options.threads ?? USUAL_THREADS),
    youngMegabytes: youngMegabytes(widthOf(first)),
    cells: new Int32Array(new SharedArrayBuffer(8)),
  };
  const { hasFailed, totals, seams, gapSeam } = await foldShards(task, input);
  if (hasFailed) return null;
  if (!gapSeam) return totals;
  const [source] = input.sources;
  try {
    const { notes, place } = joinSeams(seams, source.name);
    source.finalNotes = notes;
    return { ...totals, firstGap: totals.firstGap && place(gapSeam, totals.firstGap) };
  } catch (error) {
    if (error instanceof ArgandError) return null;
    throw error;
  }
}

// This file is also what each worker runs.
if (!isMainThread && workerData?.task) {
  setThreads(1);
  void work(workerData.task, (number, result) => parentPort?.postMessage([number, result]));
}
