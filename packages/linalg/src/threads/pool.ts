import { moveArena, reserve } from "../core/arena.ts";
import { compiledKernels, engine, stopEngine } from "../core/engine.ts";
import {
  type Board,
  claim,
  copyStrip,
  DONE,
  MOST_STRIPS,
  POSTED,
  SAVED,
  STRIP_LENGTH,
  type Strip,
  stripAt,
} from "./board.ts";
import { type StopWorker, startWorker, waitWhile } from "./platform.ts";

/** A worker is given up after this many milliseconds, plus ten times what the caller's own share took. */
const PATIENCE = 1000;

const sharedIntegers = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

/** Workers that multiply strips in the arena. The pool ends when the arena leaves the memory that they share. */
export class ProductPool {
  readonly threads: number;
  isRunning = true;
  hasLostWorker = false;
  private readonly board: Board;
  private readonly workers: StopWorker[];

  constructor(source: string, threads: number) {
    moveArena(true);
    this.threads = threads;
    this.board = {
      bell: sharedIntegers(1),
      states: sharedIntegers(MOST_STRIPS),
      strips: new Float64Array(new SharedArrayBuffer(8 * MOST_STRIPS * STRIP_LENGTH)),
      scratch: sharedIntegers(2 * threads),
    };
    const data = { board: this.board, module: compiledKernels(true), memory: engine.memory };
    this.workers = Array.from({ length: threads - 1 }, (_, k) =>
      startWorker(source, { ...data, thread: k + 1 }),
    );
    engine.onReplace = () => this.stop();
  }

  /** Has every strip multiplied. Each thread gets so many bytes to pack in, and each worker to save a strip in. */
  multiply(strips: readonly Strip[], packingBytes: number, stripBytes: number): void {
    const { board } = this;
    for (let thread = 0; thread < this.threads; thread++) {
      board.scratch.set([reserve(packingBytes), reserve(thread > 0 ? stripBytes : 0)], 2 * thread);
    }
    strips.forEach((strip, index) => {
      board.strips.set(strip as number[], index * STRIP_LENGTH);
      Atomics.store(board.states, index, POSTED);
    });
    Atomics.add(board.bell, 0, 1);
    Atomics.notify(board.bell, 0);

    const started = performance.now();
    strips.forEach((strip, index) => {
      if (!claim(board, index)) return;
      engine.kernels.multiplyPacked(...strip, board.scratch[0]);
      Atomics.store(board.states, index, DONE);
    });
    const deadline = performance.now() + PATIENCE + 10 * (performance.now() - started);
    if (!strips.every((_, index) => this.isDoneBy(index, deadline))) this.redoLostStrips();
  }

  private isDoneBy(index: number, deadline: number): boolean {
    for (;;) {
      const state = Atomics.load(this.board.states, index);
      const left = deadline - performance.now();
      if (state === DONE || left <= 0) return state === DONE;
      waitWhile(this.board.states, index, state, left);
    }
  }

  /** A silent worker may only be slow, and write again. So the arena leaves it behind, in a memory that no one reads. */
  private redoLostStrips(): void {
    const { board } = this;
    const states = [...board.states.keys()].map((index) => Atomics.exchange(board.states, index, DONE));
    this.hasLostWorker = true;
    try {
      moveArena(false);
    } catch (error) {
      stopEngine(); // the job is lost, but the next must not start where that worker can write
      throw error;
    }
    states.forEach((state, index) => {
      if (state === DONE) return;
      const strip = stripAt(board, index);
      if (state > SAVED) copyStrip(engine.kernels, strip, board.scratch[2 * (state - SAVED) + 1], "restore");
      engine.kernels.multiplyPacked(...strip, board.scratch[0]);
    });
  }

  private stop(): void {
    this.isRunning = false;
    engine.onReplace = undefined;
    for (const stopWorker of this.workers) stopWorker();
  }
}
