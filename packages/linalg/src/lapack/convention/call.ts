import { withScratch } from "../../core/arena.ts";
import { requireEntries } from "../../core/view.ts";
import { DOUBLE, type Machine, SINGLE } from "../../scalar/machine.ts";
import { Checks } from "./checks.ts";
import { type Precision, Stager } from "./stager.ts";
import type { Reals } from "./types.ts";

/** One call of a routine: what its wrapper checks and stages with, in LAPACK's order of arguments. */
export class Call extends Checks {
  readonly precision: Precision;
  /** The constants of the caller's precision. The arithmetic itself is always in double. */
  readonly machine: Machine;
  readonly in: Stager = new Stager(this, true, false);
  readonly out: Stager = new Stager(this, false, true);
  readonly inOut: Stager = new Stager(this, true, true);
  private readonly results: (() => void)[] = [];
  private needed = 0;

  constructor(routine: string, precision: Precision) {
    super(routine);
    this.precision = precision;
    this.machine = precision.machine;
  }

  /** A number as the caller's precision will hold it. */
  rounded(x: number): number {
    return this.precision.arrayName === "Float32Array" ? Math.fround(x) : x;
  }

  /** Adds to the entries that the routine is bound to hold at once. Say so before staging. See `requireEntries`. */
  needs(entries: number): void {
    this.needed += entries;
  }

  /** The stager calls this once an array has passed its checks, so that a mistaken size is reported as one. */
  requireRoom(): void {
    requireEntries(this.needed);
    this.needed = 0;
  }

  /** Has `write` run once the routine has returned, and not if it throws. */
  onReturn(write: () => void): void {
    this.results.push(write);
  }

  finish(): void {
    for (const write of this.results) write();
  }
}

type Body<Args extends unknown[], Result> = (call: Call, ...args: Args) => Result;
type Typed<Args, Data> = { [Index in keyof Args]: Args[Index] extends Reals ? Data : Args[Index] };

function routine<Result>(name: string, precision: Precision, body: Body<never, Result>) {
  return (...args: unknown[]): Result =>
    withScratch(() => {
      const call = new Call(name, precision);
      const result = (body as Body<unknown[], Result>)(call, ...args);
      call.finish();
      return result;
    });
}

/** Rounds a result's numbers to single precision, but for those that could be counts or indices. */
function toSingle(value: unknown): unknown {
  if (typeof value === "number") return value === (value | 0) ? value : Math.fround(value);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toSingle(field)]));
}

// A wrapper's body serves every precision. These make the exported routines from it. Each use is marked pure,
// so that a bundler can drop the routines that a program does not use.

export function double<Args extends unknown[], Result>(
  name: string,
  body: Body<Args, Result>,
): (...args: Typed<Args, Float64Array>) => Result {
  return routine(name, { arrayName: "Float64Array", width: 2, machine: DOUBLE }, body);
}

export function single<Args extends unknown[], Result>(
  name: string,
  body: Body<Args, Result>,
): (...args: Typed<Args, Float32Array>) => Result {
  const run = routine(name, { arrayName: "Float32Array", width: 2, machine: SINGLE }, body);
  return (...args) => toSingle(run(...args)) as Result;
}

/** A real routine, whose matrices are staged as complex ones with no imaginary part. */
export function real<Args extends unknown[], Result>(
  name: string,
  body: Body<Args, Result>,
): (...args: Typed<Args, Float64Array>) => Result {
  return routine(name, { arrayName: "Float64Array", width: 1, machine: DOUBLE }, body);
}
