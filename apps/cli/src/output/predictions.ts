// Predictions are printed as they come, so that a file of any length needs little memory.

import { ArgandError, type Complex } from "@argand/linalg";
import { phrase, phraseOf } from "@argand/linalg/views";
import type { Prediction } from "@argand/models";
import type { Predictor } from "@argand/models/internal";
import { counted, printable } from "@argand/tables/print";
import { predictionFields } from "./columns.ts";
import { csvHeading, csvRows } from "./csv.ts";
import { LongTable } from "./long-table.ts";
import { type OutputOptions, printWarnings } from "./result.ts";

/** Output waits until there is this much, so that a short run that fails prints nothing. */
const HELD_CHARACTERS = 1 << 20;

type Row = ReturnType<Extract<Predictor, { isForecast: false }>["rows"]>[number];

export interface Layout {
  readonly title: string;
  /** The fields of the JSON that come before the rows. */
  readonly fields: object;
  readonly isForecast: boolean;
  readonly hasIntervals: boolean;
  readonly responses?: readonly string[];
}

interface Form {
  /** The text of rows that follow `done` others. */
  rows(rows: readonly Row[], done: number): string;
  end(warnings: readonly string[]): Iterable<string>;
}

function formOf(
  { title, fields, isForecast, hasIntervals, responses }: Layout,
  options: OutputOptions,
): Form {
  const counter = isForecast ? "step" : "row";
  if (options.json) {
    const opening = JSON.stringify({ ...fields, [isForecast ? "forecast" : "predictions"]: [] }).slice(0, -2);
    return {
      rows: (rows, done) => (done === 0 ? opening : ",") + JSON.stringify(rows).slice(1, -1),
      end: (warnings) => [`],"warnings":${printable(JSON.stringify(warnings))}}\n`],
    };
  }
  const headings = responses?.map(printable) ?? predictionFields(hasIntervals);
  /** A list for each of `headings`. */
  const listsOf = (rows: readonly Row[]): (Complex | null)[][] =>
    responses?.map((_, l) => rows.map(({ mean }) => (mean as Complex[] | null)?.[l] ?? null)) ??
    predictionFields(hasIntervals).map((field) => rows.map((row) => (row as Prediction)[field]));
  if (options.csv || options.parts) {
    return {
      rows(rows, done) {
        const columns = [
          { name: counter, cells: rows.map((_, k) => done + k + 1) },
          ...listsOf(rows).map((complex, l) => ({ name: (responses ?? headings)[l], complex })),
        ];
        const heading = done === 0 ? [csvHeading(columns, options.parts)] : [];
        return `${[...heading, ...csvRows(columns, options.parts)].join("\n")}\n`;
      },
      end: () => [],
    };
  }
  const table = new LongTable(counter, headings);
  return {
    rows(rows) {
      table.add(listsOf(rows));
      return "";
    },
    *end() {
      yield `${title}\n\n`;
      yield* table.lines();
    },
  };
}

/** Settles when the text has been taken, so that a slow reader slows the work. `main.ts` deals with a failure. */
const write = (text: string): Promise<unknown> => new Promise((done) => process.stdout.write(text, done));

export class PredictionPrinter {
  private readonly form: Form;
  private readonly options: OutputOptions;
  private held = "";
  private hasPrinted = false;
  private rows = 0;
  private missing = 0;

  constructor(layout: Layout, options: OutputOptions) {
    this.form = formOf(layout, options);
    this.options = options;
  }

  async add(rows: readonly Row[]): Promise<void> {
    this.held += this.form.rows(rows, this.rows);
    this.rows += rows.length;
    this.missing += rows.filter(({ mean }) => mean === null).length;
    if (!this.hasPrinted && this.held.length < HELD_CHARACTERS) return;
    this.hasPrinted = true;
    await write(this.held);
    this.held = "";
  }

  /** Throws the error that ended the rows, and says so if some have been printed. */
  fail(error: unknown): never {
    if (!this.hasPrinted || !(error instanceof ArgandError)) throw error;
    throw new ArgandError(
      error.kind,
      phrase`${phraseOf(error)}\nThe output stops after ${counted(this.rows, "row")}.`,
    );
  }

  /** The warning of rows without a prediction goes between those on the data and those on the model. */
  async end(onData: readonly string[], onModel: readonly string[]): Promise<void> {
    const gaps = `No prediction for ${counted(this.missing, "row")} with a missing value.`;
    const warnings = [...onData, ...(this.missing > 0 ? [gaps] : []), ...onModel];
    await write(this.held);
    for (const text of this.form.end(warnings)) await write(text);
    printWarnings(warnings, this.options);
  }
}
