// How new data becomes the table that a saved formula reads.

import { ArgandError } from "@argand/linalg";
import { ColumnNames, define, labelColumns, labelSource, spellName, type Table } from "@argand/tables";
import { quote } from "@argand/tables/print";
import type { MissingCode } from "@argand/tables/read";
import type { ModelFile } from "../fit/file.ts";
import { readUsage, readVariables } from "../fit/saved-design.ts";

export type SavedInput = ModelFile["input"];
export type Definition = SavedInput["definitions"][number];

export const plainInput = (): SavedInput => ({
  definitions: [],
  missingCodes: [],
  joinedPrefixes: [],
  unnamedColumns: null,
});

/** The definitions that lead to the columns `reads`, and the columns of the data that they start from. */
export function traceBack(
  all: readonly Definition[],
  reads: readonly string[],
): { definitions: Definition[]; columns: string[] } {
  const needed = new Set(reads);
  const definitions: Definition[] = [];
  for (const definition of [...all].reverse()) {
    if (!needed.delete(definition.name)) continue;
    definitions.push(definition);
    for (const name of definition.reads) needed.add(name);
  }
  return { definitions: definitions.reverse(), columns: [...needed] };
}

export const columnsNeeded = ({ input, design }: ModelFile): string[] =>
  traceBack(input.definitions, design.reads).columns;

/** Those of `columnsNeeded` that held labels in the fit. */
export function labelsNeeded({ input, design }: ModelFile): string[] {
  return input.definitions.reduceRight(
    (labels, { name, expression }) =>
      labels.flatMap((label) => (label === name ? labelSource(expression) : label)),
    labelColumns(readVariables(design)),
  );
}

export function checkDefinitions({ definitions }: SavedInput): void {
  for (const [k, { expression, reads }] of definitions.entries())
    readUsage(`input.definitions[${k}]`, [expression], reads);
}

const CONSTANTS = ["pi", "TRUE", "FALSE"];

function withDefinition(table: Table, { name, expression, reads }: Definition, trendStart: number): Table {
  // A new column called pi must not change what pi meant in the fit.
  const visible = table.names.filter((column) => !CONSTANTS.includes(column) || reads.includes(column));
  const defined = define({ ...table, names: visible }, `${spellName(name)} = ${expression}`, trendStart);
  // Evaluating in order keeps a long chain of definitions off the stack.
  defined.column(name);
  return { ...defined, names: [...new Set([...table.names, name])] };
}

/** The table with the model's definitions. A column that is missing is named. */
export function prepare(file: ModelFile, table: Table, trendStart = file.design.nextTrend): Table {
  const { definitions, columns } = traceBack(file.input.definitions, file.design.reads);
  const names = new ColumnNames(table.names);
  for (const column of columns) {
    const prefix = file.input.joinedPrefixes.find((joined) => column.startsWith(`${joined}.`));
    if (prefix !== undefined && names.find(column) === undefined) {
      throw new ArgandError(
        "data",
        `There is no column ${quote(column)}. The fit read it from a second file, joined by --with ${prefix}=FILE.`,
      );
    }
    names.require(column);
  }
  return definitions.reduce((sofar, definition) => withDefinition(sofar, definition, trendStart), table);
}

export const missingCodesOf = ({ input }: ModelFile): MissingCode[] =>
  input.missingCodes.map(({ column, value }) => (column === null ? value : { column, value }));
