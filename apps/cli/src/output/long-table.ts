// A table of numbered rows of complex numbers, too long to hold as text. A column's notation and width depend on all
// its values, so the rows wait in a spool, and each batch is formatted along with the few values that settle both.
import type { Complex } from "@argand/linalg";
import { formatColumn } from "@argand/tables/print";
import { Spool } from "./spool.ts";

const DIGITS = 5;

/** Of numbers of one sign, those that decide how a column of them is printed. */
class Witnesses {
  private largest = 0;
  /** The least size that needs every digit. A larger number can ask for no more decimals. */
  private finest = Number.POSITIVE_INFINITY;
  /** A number for each exponent and count of digits. */
  private readonly shapes = new Map<string, number>();

  add(x: number): void {
    const size = Math.abs(x);
    if (size > Math.abs(this.largest)) this.largest = x;
    if (size >= this.finest || size === 0) return;
    const [mantissa, exponent] = size.toExponential(DIGITS - 1).split("e");
    if (!mantissa.endsWith("0")) this.finest = size;
    this.shapes.set(`${mantissa.replace(/0+$/, "").length}e${exponent}`, x);
  }

  get values(): number[] {
    return [this.largest, ...this.shapes.values()];
  }
}

/** The real parts of a column, or the sizes of its imaginary parts. */
class PartFormat {
  private readonly negative = new Witnesses();
  private readonly positive = new Witnesses();

  add(x: number): void {
    (x < 0 ? this.negative : this.positive).add(x);
  }

  /** A cell for each value, and then some more. */
  format(values: readonly number[]): string[] {
    return formatColumn([...values, ...this.negative.values, ...this.positive.values], DIGITS);
  }
}

export class LongTable {
  private readonly counter: string;
  private readonly columns: { heading: string; re: PartFormat; im: PartFormat; isEmpty: boolean }[];
  private readonly spool = new Spool();
  private rows = 0;

  /** `counter` heads the row numbers. */
  constructor(counter: string, headings: readonly string[]) {
    this.counter = counter;
    this.columns = headings.map((heading) => ({
      heading,
      re: new PartFormat(),
      im: new PartFormat(),
      isEmpty: true,
    }));
  }

  /** More rows, as a list of finite or missing values for each column. */
  add(lists: readonly (readonly (Complex | null)[])[]): void {
    const block = new Float64Array(2 * lists.length * lists[0].length);
    let at = 0;
    for (const [j, column] of this.columns.entries()) {
      for (const z of lists[j]) {
        block[at++] = z ? z.re : Number.NaN;
        block[at++] = z ? z.im : 0;
        if (!z) continue;
        column.re.add(z.re);
        column.im.add(Math.abs(z.im));
        column.isEmpty = false;
      }
    }
    this.spool.add(block);
    this.rows += lists[0].length;
  }

  /** The text, in runs of whole lines. */
  *lines(): Generator<string> {
    const { counter, columns } = this;
    const counterWidth = Math.max(counter.length, String(this.rows).length);
    const widths = columns.map(({ heading, re, im, isEmpty }) =>
      Math.max(heading.length, (isEmpty ? "NA" : `${re.format([])[0]}+${im.format([])[0]}i`).length),
    );
    const headings = columns.map(({ heading }, j) => heading.padStart(widths[j]));
    yield `${[counter.padStart(counterWidth), ...headings].join("  ")}\n`;
    let done = 0;
    for (const block of this.spool.drain()) {
      const rows = block.length / (2 * columns.length);
      const lines = Array.from({ length: rows }, () => String(++done).padStart(counterWidth));
      for (const [j, column] of columns.entries()) {
        const pairs = block.subarray(2 * rows * j);
        const re = column.re.format(lines.map((_, i) => pairs[2 * i] || 0));
        const im = column.im.format(lines.map((_, i) => Math.abs(pairs[2 * i + 1])));
        for (let i = 0; i < rows; i++) {
          const cell = Number.isNaN(pairs[2 * i])
            ? "NA"
            : `${re[i]}${pairs[2 * i + 1] < 0 ? "-" : "+"}${im[i]}i`;
          lines[i] += `  ${cell.padStart(widths[j])}`;
        }
      }
      yield `${lines.join("\n")}\n`;
    }
  }
}
