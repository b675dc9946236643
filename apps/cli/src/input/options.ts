/** The flags that say how to read a file. */
import { DELIMITER, formatNames, type MissingCode, type Settings } from "@argand/tables/read";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addGroup, choiceOption } from "../flags.ts";
import { asAscii, sourceName } from "./bytes.ts";
import { namesUsedBy } from "./uses.ts";

export interface InputOptions {
  readonly define?: readonly string[];
  readonly with?: readonly { readonly prefix: string; readonly file: string }[];
  readonly na?: readonly MissingCode[];
  readonly header?: "auto" | "yes" | "no";
  readonly skip?: number;
  readonly delimiter?: string;
  readonly decimal?: "." | ",";
  readonly encoding?: string;
  readonly format?: string | undefined;
  readonly table?: string | undefined;
  readonly fields?: string | undefined;
  readonly pairs?: readonly string[] | undefined;
  /** The names that the command reads, if they are columns. */
  readonly uses?: readonly string[] | undefined;
  /** The columns that a saved model knows to hold labels. */
  readonly labels?: readonly string[] | undefined;
  /** How many may read a long file. */
  readonly threads?: number;
  /** Print no notes on what was assumed. */
  readonly quiet?: boolean;
}

const DELIMITER_NAMES = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["bar", "|"],
  ["pipe", "|"],
  ["blank", " "],
  ["space", " "],
  ["whitespace", " "],
]);

function parseDelimiter(text: string): string {
  const delimiter = DELIMITER_NAMES.get(text.toLowerCase()) ?? text;
  if (DELIMITER.test(delimiter)) return delimiter;
  throw new InvalidArgumentError("Give one character, or comma, semicolon, tab, bar or blank.");
}

function parseDecimal(text: string): string {
  if (text === "." || text === "point") return ".";
  if (text === "," || text === "comma") return ",";
  throw new InvalidArgumentError('Give "." or ",".');
}

function parseSkip(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of lines.");
}

function parseWith(text: string): { prefix: string; file: string } {
  const match = /^([\p{L}_][\p{L}\p{N}_]*)=(.+)$/u.exec(text);
  if (match) return { prefix: match[1], file: match[2] };
  throw new InvalidArgumentError("Give a name and a file, as in out=output.csv.");
}

function parseMissingCode(text: string): MissingCode {
  const at = text.lastIndexOf("=");
  return at > 0 ? { column: text.slice(0, at), value: text.slice(at + 1) } : text;
}

const repeated =
  <Value>(parse: (text: string) => Value) =>
  (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];

export function addInputOptions(command: Command): Command {
  const options = [
    new Option(
      "--define <'NAME = EXPR'>",
      "add a column, as in 'z = complex(V2, V3)'; may be repeated",
    ).argParser(repeated(String)),
    new Option("--with <PREFIX=FILE>", "join a second file by row; its columns are PREFIX.NAME").argParser(
      repeated(parseWith),
    ),
    new Option("--na <[COLUMN=]VALUE>", "a further code for a missing value; may be repeated").argParser(
      repeated(parseMissingCode),
    ),
    choiceOption("--format <F>", "the format, if content and extension do not tell", formatNames()),
    new Option("--table <N|NAME>", "which of several tables or sheets to read"),
    choiceOption("--header <WHEN>", "whether there is a line of names", ["auto", "yes", "no"]),
    new Option("--skip <N>", "drop the first N lines").argParser(parseSkip),
    new Option("--delimiter <C>", "the character between cells, or tab or blank").argParser(parseDelimiter),
    new Option("--decimal <C>", 'the decimal mark, "." or ","').argParser(parseDecimal),
    new Option("--fields <A-B,…>", "columns of fixed width, by character positions, as in 8-15,19-27"),
    new Option(
      "--pairs <'NAME = FIRST:LAST'>",
      "join adjacent real and imaginary columns; may be repeated",
    ).argParser(repeated(String)),
    new Option("--encoding <E>", "such as utf-8, utf-16le or windows-1252"),
  ];
  command.hook("preAction", () => void command.setOptionValue("uses", namesUsedBy(command)));
  return addGroup(command, "Reading the file:", options);
}

export const filesOf = (file: string, options: InputOptions): string[] => [
  file,
  ...(options.with ?? []).map((other) => other.file),
];

export function toSettings(file: string, options: InputOptions): Settings {
  const {
    format,
    table,
    fields,
    pairs,
    uses,
    skip,
    delimiter,
    decimal,
    encoding,
    na,
    labels,
    header = "auto",
  } = options;
  return {
    source: sourceName(file),
    option: (name) => `--${name}`,
    asAscii,
    format,
    table,
    fields,
    pairs,
    uses,
    header: header === "auto" ? header : header === "yes",
    skip,
    delimiter,
    decimal,
    encoding,
    na,
    labels,
  };
}
