// What a column holds, gathered in one pass.
import { ArgandError, type Complex, complex } from "@argand/linalg";
import { hypot } from "@argand/linalg/views";
import { type NumericColumn, sliceColumn, type Table, type TextColumn } from "@argand/tables";

export const MOST_LABELS = 1000;
/** This many distinct values mark a measurement, as against a code for a few classes. */
const MANY_VALUES = 6;

export interface ColumnProfile {
  readonly name: string;
  readonly type: "real" | "complex" | "text" | "empty" | "unreadable";
  /** Rows that hold a label or a finite number. The statistics are theirs. */
  readonly count: number;
  readonly missing: number;
  readonly infinite: number;
  readonly mean: Complex | null;
  /** √(Σ|z − mean|²/(count − 1)) */
  readonly sd: number | null;
  /** Of the modulus, if the column is complex. */
  readonly min: number | null;
  readonly max: number | null;
  /** Distinct labels, counted up to `MOST_LABELS`. */
  readonly levels: number | null;
  readonly error: string | null;
}

/** The value whose real part lies furthest in one direction, and the real part next to it. */
export class Extreme {
  readonly sign: 1 | -1;
  re: number;
  /** NaN if the values with this real part differ. */
  im = 0;
  count = 0;
  next: number;

  constructor(sign: 1 | -1) {
    this.sign = sign;
    this.re = this.next = -sign * Number.POSITIVE_INFINITY;
  }

  add(re: number, im: number): void {
    if (re === this.re) {
      this.count++;
      if (im !== this.im) this.im = Number.NaN;
    } else if (this.sign * re > this.sign * this.re)
      [this.next, this.re, this.im, this.count] = [this.re, re, im, 1];
    else if (this.sign * re > this.sign * this.next) this.next = re;
  }
}

export class Profiler {
  readonly name: string;
  readonly low = new Extreme(-1);
  readonly high = new Extreme(1);
  private readonly distinct = new Set<string | number>();
  private type: ColumnProfile["type"] = "empty";
  private error: string | null = null;
  private count = 0;
  private missing = 0;
  private infinite = 0;
  private meanRe = 0;
  private meanIm = 0;
  /** √Σ|z − mean|², which cannot overflow as the sum could. */
  private spread = 0;
  private leastModulus = Number.POSITIVE_INFINITY;
  private mostModulus = 0;

  constructor(name: string) {
    this.name = name;
  }

  get hasManyValues(): boolean {
    return this.distinct.size >= MANY_VALUES;
  }

  /** Adds the rows of a table from `start` on. */
  add(table: Table, start: number): void {
    if (this.error) return;
    try {
      const column = sliceColumn(table.column(this.name), start);
      if (column.kind === "text") this.addLabels(column);
      else this.addNumbers(column);
    } catch (error) {
      if (!(error instanceof ArgandError)) throw error;
      [this.type, this.error] = ["unreadable", error.message];
    }
  }

  private addLabels({ values }: TextColumn): void {
    for (const value of values) {
      if (value === null) this.missing++;
      else {
        this.type = "text";
        this.count++;
        if (this.distinct.size < MOST_LABELS) this.distinct.add(value);
      }
    }
  }

  private addNumbers(column: NumericColumn): void {
    for (let row = 0; row < column.re.length; row++) {
      const re = column.re[row];
      const im = column.im[row];
      if (Number.isNaN(re)) this.missing++;
      else if (Number.isFinite(re) && Number.isFinite(im)) this.addNumber(re, im);
      else this.infinite++;
    }
    if (this.type === "empty" && this.count + this.infinite > 0) this.type = "real";
  }

  /** Welford's (1962) update. */
  private addNumber(re: number, im: number): void {
    const n = ++this.count;
    const stepRe = re - this.meanRe;
    const stepIm = im - this.meanIm;
    this.meanRe += stepRe / n;
    this.meanIm += stepIm / n;
    this.spread = hypot(this.spread, hypot(stepRe, stepIm) * Math.sqrt((n - 1) / n));
    const modulus = hypot(re, im);
    this.leastModulus = Math.min(this.leastModulus, modulus);
    this.mostModulus = Math.max(this.mostModulus, modulus);
    this.low.add(re, im);
    this.high.add(re, im);
    if (im !== 0) this.type = "complex";
    if (!this.hasManyValues) this.distinct.add(re);
  }

  get profile(): ColumnProfile {
    const { name, type, count, missing, infinite, error } = this;
    const known = count > 0 && (type === "real" || type === "complex");
    const range = type === "real" ? [this.low.re, this.high.re] : [this.leastModulus, this.mostModulus];
    const [min, max] = known ? range : [null, null];
    const mean = known ? complex(this.meanRe, this.meanIm) : null;
    const sd = known && count > 1 ? this.spread / Math.sqrt(count - 1) : null;
    const levels = type === "text" ? this.distinct.size : null;
    return { name, type, count, missing, infinite, mean, sd, min, max, levels, error };
  }
}
