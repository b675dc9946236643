// Which of a file's tables to read.

import { ArgandError } from "@argand/linalg";
import { counted, formatCount, quote, quoteList } from "../../../print/text.ts";
import type { Table } from "../../../table/table.ts";
import { attempt, cannotRead } from "../../errors.ts";
import { MOST_TABLES } from "../../limits.ts";
import type { ListedTable } from "../../reader.ts";
import type { Settings } from "../../settings.ts";
import type { Section } from "../section.ts";
import { readOne, usedAmong } from "../whole.ts";

const LISTED = 10;

interface Surveyed {
  readonly section: Section;
  readonly listed: ListedTable;
  /** All that its columns answer to. */
  readonly names: readonly string[];
  readonly isComplex: boolean;
  readonly hasNumbers: boolean;
}

const numericColumns = (table: Table) =>
  table.variables.flatMap((name) => {
    const column = attempt(() => table.column(name));
    return column instanceof ArgandError || column.kind === "text" ? [] : [column];
  });

function survey(section: Section, index: number, settings: Settings): Surveyed {
  // Options that name columns suit the chosen table only.
  const na = settings.na?.filter((code) => typeof code !== "object");
  const read = (some: Section) => attempt(() => readOne("", { ...settings, na, pairs: undefined }, some));
  let file = read(section);
  // A faulty table still counts as what its top shows, so that the fault is reported and no other is taken for it.
  const isFaulty = file instanceof ArgandError;
  for (let count = section.lines.length >> 1; file instanceof ArgandError && count > 1; count >>= 1)
    file = read({ ...section, lines: section.lines.slice(0, count) });
  const { table, format } = file instanceof ArgandError ? {} : file;
  const numeric = table ? numericColumns(table) : [];
  const listed = {
    number: index + 1,
    name: section.name,
    line: format?.headerLine ?? format?.firstDataLine ?? section.firstLine,
    rows: isFaulty ? null : (table?.rows ?? null),
    columns: table?.variables ?? [],
    chosen: false,
  };
  const isComplex =
    Boolean(format?.pairs.length) || numeric.some(({ im }) => im.some((part) => Math.abs(part) > 0));
  const hasNumbers = numeric.some(({ re }) => !re.every(Number.isNaN));
  return { section, listed, names: table?.names ?? [], isComplex, hasNumbers };
}

const title = ({ number, name }: ListedTable): string => `${number}${name === null ? "" : ` ${quote(name)}`}`;

export function describeTable(table: ListedTable): string {
  const { line, rows, columns } = table;
  if (columns.length === 0) return `${title(table)}: empty or unreadable`;
  return `${title(table)}: ${rows === null ? "faulty rows" : counted(rows, "row")} of ${quoteList(columns)}, at line ${line}`;
}

/** The refusal of a file that has several tables, when nothing says which to read. */
export class SeveralTablesError extends ArgandError {
  readonly tables: readonly ListedTable[];

  constructor(kind: "data" | "option", fault: string, tables: readonly ListedTable[], settings: Settings) {
    const more = tables.length > LISTED ? [`… and ${formatCount(tables.length - LISTED)} more`] : [];
    const list = [...tables.slice(0, LISTED).map(describeTable), ...more]
      .map((line) => `\n  ${line}`)
      .join("");
    super(kind, `${fault}. Choose one by its number or name with ${settings.option("table")}:${list}`);
    this.tables = tables;
  }
}

function named(tables: readonly Surveyed[], wanted: string | number): Surveyed | undefined {
  const folded = String(wanted).toLowerCase();
  const matches = tables.filter(({ section }) => section.name?.toLowerCase() === folded);
  const numbered = /^\d+$/.test(folded) ? tables[Number(folded) - 1] : undefined;
  return numbered ?? (matches.length === 1 ? matches[0] : undefined);
}

/** The table, and the reason for it. */
function choose(tables: readonly Surveyed[], settings: Settings, usualLine: number | undefined) {
  const only = (test: (table: Surveyed) => boolean, why: string) => {
    const passing = tables.filter(test);
    return passing.length === 1 ? { table: passing[0], why } : undefined;
  };
  const used = usedAmong(
    tables.flatMap(({ names }) => names),
    settings,
  );
  const wanted = only(
    ({ names }) => usedAmong(names, settings).length === used.length,
    "the columns asked for",
  );
  const { firstLine = 0, lines = [] } = wanted?.table.section ?? {};
  if (usualLine !== undefined && usualLine >= firstLine && usualLine < firstLine + lines.length)
    return wanted;
  return (
    only(({ isComplex }) => isComplex, "a complex column") ?? only(({ hasNumbers }) => hasNumbers, "numbers")
  );
}

/**
 * The section that the user names, or else the only one with a complex column. `usualLine` is where the data begins
 * if the whole file can be read as one table under a title: a command that can only mean that table still gets it.
 */
export function chooseSection(sections: readonly Section[], settings: Settings, usualLine?: number): Section {
  const { source, table: wanted, option } = settings;
  if (sections.length === 1 && wanted === undefined) return sections[0];
  if (sections.length > MOST_TABLES)
    throw cannotRead(settings, `it has over ${formatCount(MOST_TABLES)} tables, which is the limit`, "limit");
  const tables = sections.map((section, index) => survey(section, index, settings));
  const listed = tables.map((table) => table.listed);
  const choice =
    wanted === undefined ? choose(tables, settings, usualLine) : { table: named(tables, wanted), why: "" };
  if (!choice)
    throw new SeveralTablesError("data", `There are several tables in ${source}`, listed, settings);
  if (!choice.table)
    throw new SeveralTablesError(
      "option",
      `There is no one table ${quote(wanted)} in ${source}`,
      listed,
      settings,
    );
  const { section, listed: chosen } = choice.table;
  const note = `took table ${title(chosen)} of ${tables.length}, the only one with ${choice.why} (${option("table")} overrules this)`;
  return {
    ...section,
    format: { ...section.format, tables: listed.map((table) => ({ ...table, chosen: table === chosen })) },
    notes: [...(choice.why ? [note] : []), ...(section.notes ?? [])],
  };
}
