/** Converts one column of a file, chunk after chunk, to one kind. */

import type { Complex } from "@argand/linalg";
import { cellValue } from "../../table/cell.ts";
import { convertCells } from "../../table/convert.ts";
import type { Column, NumericColumn, Table, TextColumn } from "../../table/table.ts";
import { markDates } from "../../table/times.ts";
import { dropCodes } from "../missing-codes.ts";
import type { Settings } from "../settings.ts";
import type { Layout } from "./layout.ts";
import { GROUPED } from "./sample.ts";

/** This many distinct numbers beside a single word are measurements, and not labels. */
const MANY_VALUES = 8;

export class ColumnReader {
  private readonly name: string;
  private readonly layout: Layout;
  private readonly settings: Settings;
  private readonly codes: readonly string[];
  private readonly numericCodes: readonly Complex[];
  /** Whether the caller knows the column to hold labels. */
  private readonly isLabels: boolean;
  /** Fixed by the first chunk that holds a value. */
  private kind: Column["kind"] | undefined;
  private numbersOverLabels = 0;
  /** The first few distinct values of a column of labels. */
  private readonly seen = { words: new Set<string>(), numbers: new Set<string>() };
  private refuseAsNumbers: (() => unknown) | undefined;

  constructor(name: string, codes: readonly string[], layout: Layout, settings: Settings, isLabels: boolean) {
    this.name = name;
    this.isLabels = isLabels;
    this.layout = layout;
    this.settings = settings;
    this.codes = codes;
    this.numericCodes = codes.flatMap(
      (code) => cellValue(code, layout.decimal) ?? cellValue(code) ?? cellValue(code, ",") ?? [],
    );
  }

  /** The kind so far, for a seam. */
  get found(): "numeric" | "text" | "mixed" | undefined {
    return this.seen.numbers.size > 0 ? "mixed" : this.kind;
  }

  /** For another stretch of the same column, which goes on from what this one has learnt. */
  fork(): ColumnReader {
    const { kind, numbersOverLabels, seen, refuseAsNumbers } = this;
    const learnt = { words: new Set(seen.words), numbers: new Set(seen.numbers) };
    const reader = new ColumnReader(this.name, this.codes, this.layout, this.settings, this.isLabels);
    return Object.assign(reader, { kind, numbersOverLabels, seen: learnt, refuseAsNumbers });
  }

  convert(raw: readonly string[], locate: Table["locate"]): Column {
    const { decimal, grouped } = this.layout;
    let cells = raw;
    if (this.codes.length > 0) cells = cells.map((cell) => (this.codes.includes(cell.trim()) ? "" : cell));
    if (this.isLabels) return convertCells(cells, { name: this.name, locate, kind: "text" });
    if (this.kind !== "text") {
      const groupMarks = decimal === "." ? /[^\d.+-]/g : /[^\d,+-]/g;
      // Even where the leading rows showed no groups, 1.234,5 and a no-break space can mean nothing else.
      const inGroups = (cell: string): boolean =>
        GROUPED[decimal].test(cell) && (grouped || cell.includes(decimal) || /[\u00a0\u202f]\d/.test(cell));
      cells = cells.map((cell) => (inGroups(cell) ? cell.replace(groupMarks, "") : cell));
    }
    const source = { name: this.name, locate, decimal, advise: (cell: string) => this.advise(cell) };
    const column = convertCells(cells, { ...source, kind: this.kind });
    if (column.kind === "text") {
      this.kind = "text";
      this.refuseAsNumbers ??= () => convertCells(cells, { ...source, kind: "numeric" });
      this.checkStillText(column);
    } else {
      dropCodes(column, this.numericCodes);
      if (!this.kind && column.re.some((re) => !Number.isNaN(re))) this.kind = "numeric";
    }
    return column.kind === "text" ? column : markDates(column, cells);
  }

  /** What `convert` would make of cells that are all these plain numbers, if the column is known to be numeric. */
  accept(column: NumericColumn | undefined): Column | undefined {
    if (!column || this.kind !== "numeric") return undefined;
    dropCodes(column, this.numericCodes);
    return column;
  }

  /**
   * A column that only began with words is one of numbers, in which the first word is the error. So is a column
   * with one word among many measurements, such as a buoy's `MM`, however often that word stands.
   */
  private checkStillText({ values }: TextColumn): void {
    const { words, numbers } = this.seen;
    for (const value of values) {
      if (value === null) continue;
      const isNumber = /^[-+(.,\d]/.test(value) && cellValue(value, this.layout.decimal) !== undefined;
      this.numbersOverLabels += isNumber ? 1 : -1;
      const distinct = isNumber ? numbers : words;
      if (distinct.size < MANY_VALUES) distinct.add(value);
    }
    if (this.numbersOverLabels > 0 || (words.size === 1 && numbers.size === MANY_VALUES))
      this.refuseAsNumbers?.();
  }

  private advise(cell: string): string {
    const { option } = this.settings;
    const marks = [".", ","] as const;
    if (marks.some((mark) => cellValue(cell, mark) || GROUPED[mark].test(cell))) {
      return `Say whether the decimal mark is "." or "," with ${option("decimal")}.`;
    }
    if (cell.includes("∠")) return "Give the angle its unit: ° or rad.";
    return `Write it like 1.5-2i or, if it means a missing value, say so with ${option("na")}.`;
  }
}
