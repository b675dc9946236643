import {
  counted,
  formatComplex,
  formatCount,
  formatNumber,
  formatTable,
  printable,
  quote,
  quoteList,
} from "@argand/tables/print";
import { describeTable, type Fact, type Format, type ListedTable } from "@argand/tables/read";
import { sourceName } from "../../input/bytes.ts";
import { shellLine } from "../../output/shell.ts";
import type { LikelyCode } from "./codes.ts";
import type { Inspection } from "./examine.ts";
import type { LikelyJoin } from "./joins.ts";
import { MOST_LABELS } from "./profile.ts";

type Column = Inspection["columns"][number];

const SHOWN_COLUMNS = 200;
const SHOWN_HINTS = 5;
const SHOWN_PAIRS = 10;

const firstFew = (lines: readonly string[], shown: number): string[] => [
  ...lines.slice(0, shown),
  ...(lines.length > shown ? [`… and ${formatCount(lines.length - shown)} more, which --json lists.`] : []),
];

/** Names that only repeat other columns, for the commands that use them. */
const secondNames = ({ name, unnamed }: Format): readonly string[] => (name === "Touchstone" ? unnamed : []);

function describeFile(
  { file, format, notes }: Inspection["files"][number],
  own: readonly Fact[],
  rows: number,
): string {
  const { name, sampleRate, tables = [], columns, pairs } = format;
  const facts = [
    ...(name === undefined ? [] : [["Format", name]]),
    ...firstFew(
      tables.map((table) => `${describeTable(table)}${table.chosen ? " (read)" : ""}`),
      SHOWN_COLUMNS,
    ).map((table) => ["Table", table]),
    ...own,
    ...(sampleRate === undefined ? [] : [["Sample rate", `${sampleRate} Hz`]]),
    ...firstFew(
      pairs.map(({ name, re, im }) => `${quote(name)} from ${quote(re)} and ${quote(im)}`),
      SHOWN_PAIRS,
    ).map((pair) => ["Joined", pair]),
    ...notes.map((note) => ["Assumed", note]),
  ];
  const title = `${sourceName(file)}: ${counted(rows, "row")}, ${counted(columns.length - secondNames(format).length, "column")}`;
  return [title, ...facts.map(([label, fact]) => `  ${label?.padEnd(14)}${fact}`)].join("\n");
}

function describeType({ type, levels }: Column): string {
  if (levels === null) return type;
  return `text, ${levels < MOST_LABELS ? "" : "at least "}${counted(levels, "level")}`;
}

function describeColumns(all: readonly Column[]): string {
  const parts = new Set(all.flatMap((column) => column.parts ?? []));
  const columns = all.filter(({ name }) => !parts.has(name));
  const shown = columns.slice(0, SHOWN_COLUMNS);
  const column = (heading: string, cell: (column: Column) => string) => ({ heading, cells: shown.map(cell) });
  const number = (value: number | null): string => (value === null ? "" : formatNumber(value));
  const table = formatTable([
    { ...column("Column", ({ name }) => name), align: "left" },
    { ...column("Type", describeType), align: "left" },
    column("Missing", ({ missing, error }) => (error ? "" : formatCount(missing))),
    ...(shown.some(({ infinite }) => infinite > 0)
      ? [column("Infinite", ({ infinite }) => formatCount(infinite))]
      : []),
    column("Mean", ({ type, mean }) => (type === "complex" ? formatComplex(mean) : number(mean?.re ?? null))),
    column("SD", ({ sd }) => number(sd)),
    column("Min", ({ min }) => number(min)),
    column("Max", ({ max }) => number(max)),
  ]);
  return [
    table,
    ...firstFew(
      columns.map(({ name }) => name),
      SHOWN_COLUMNS,
    ).slice(SHOWN_COLUMNS),
    ...(shown.some(({ type }) => type === "complex")
      ? ["Min and Max of a complex column are of its modulus."]
      : []),
  ].join("\n");
}

function describeJoin(
  { columns, meaning, name, define }: LikelyJoin,
  k: number,
  joins: readonly LikelyJoin[],
): string {
  const guess =
    name === joins[k - 1]?.name
      ? `Or they may be ${meaning}`
      : `${quote(columns[0])} and ${quote(columns[1])} look like ${meaning}. To join them`;
  return `${guess}:\n  ${shellLine(["--define", define])}`;
}

function describeCode({ value, columns, elsewhere }: LikelyCode): string {
  const cells = counted(
    columns.reduce((sum, { count }) => sum + count, 0),
    "cell",
  );
  const names = columns.map(({ name }) => name);
  const flags =
    elsewhere || names.length === 1 ? names.slice(0, 20).map((name) => `${name}=${value}`) : [value];
  const line = shellLine(flags.flatMap((flag) => ["--na", flag]));
  return `${value} looks like a code for a missing value, in ${cells} of ${quoteList(names)}. If it is:\n  ${line}`;
}

/** `facts` are what each file's reader says of its format. */
export function formatInspection(inspection: Inspection, facts: readonly (readonly Fact[])[]): string {
  const { files, rows, columns, likelyJoins, likelyMissingCodes, suggestion, alternative } = inspection;
  const errors = new Set(columns.flatMap(({ error }) => (error ? printable(error) : [])));
  const { format } = files[0];
  const repeated = new Set([...secondNames(format), ...format.pairs.flatMap(({ alias }) => alias ?? [])]);
  const piped = files.some(({ file }) => file === "-") ? ", with the same standard input" : "";
  return [
    ...files.map((file, k) => describeFile(file, facts[k], rows)),
    describeColumns(columns.filter(({ name }) => !repeated.has(name))),
    ...[[...errors], likelyJoins.map(describeJoin), likelyMissingCodes.map(describeCode)].map((hints) =>
      firstFew(hints, SHOWN_HINTS).join("\n"),
    ),
    alternative && `${alternative.purpose}:\n  ${alternative.command}`,
    suggestion
      ? `A first fit${piped}:\n  ${suggestion.command}`
      : "No column holds numbers that could be fitted.",
  ]
    .filter(Boolean)
    .join("\n\n");
}

export const formatTables = (file: string, tables: readonly ListedTable[]): string =>
  [
    `${sourceName(file)}: ${counted(tables.length, "table")}`,
    ...firstFew(tables.map(describeTable), SHOWN_COLUMNS).map((table) => `  ${table}`),
    "",
    "Choose one by its number or name, as with --table 1.",
  ].join("\n");
