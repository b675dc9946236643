// Touchstone 1 and 2, after the IBIS Open Forum's specification: `frequency` in Hz, and a column for each parameter.

import { ArgandError, type Complex, complex } from "@argand/linalg";
import { cisDegrees } from "@argand/linalg/views";
import { quote, shorten } from "../../print/text.ts";
import type { Column } from "../../table/table.ts";
import { numericColumn } from "../binary/elements.ts";
import { readAll } from "../bytes.ts";
import type { FileTable } from "../collect.ts";
import { type Heading, readingOf } from "../columns.ts";
import { attempt } from "../errors.ts";
import { MOST_TEXT_BYTES } from "../limits.ts";
import { extensionOf, type Fact, type InputFile, type Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { asPlainText, decode, usedAmong } from "../text/whole.ts";
import { defaultOptions, type Options, type Parts, splitParts } from "./header.ts";
import { type Network, parseNetwork, statedPorts } from "./network.ts";

interface Source extends Heading {
  read(): Column;
}

const NOTATIONS: Readonly<Record<string, string>> = {
  RI: "real and imaginary parts",
  MA: "magnitude and degrees",
  DB: "decibels and degrees",
};

function toComplex(first: number, second: number, notation: string): Complex {
  if (notation === "RI") return complex(first, second);
  const [size, turn] = [notation === "DB" ? 10 ** (first / 20) : first, cisDegrees(second)];
  return complex(size * turn.re, size * turn.im);
}

/** Version 1 stores ohms divided by R, and siemens times R. Hybrid parameters have one of each on their diagonal. */
function unitOf({ parameter, resistances }: Options, i: number, j: number): number {
  const [first, second] = [i, j].map((port) => resistances[port] ?? resistances[0]);
  const hybrid = i !== j ? 0 : i === 0 ? 1 : -1;
  return Math.sqrt(first * second) ** ({ Z: 1, Y: -1, H: hybrid, G: -hybrid }[parameter] ?? 0);
}

/** By moving the decimal point, so that 1.1 GHz is a whole number of Hz. */
function inHertz(frequency: number, exponent: number): number {
  const [digits, power] = frequency.toExponential().split("e");
  return power === undefined ? frequency : Number(`${digits}e${Number(power) + exponent}`);
}

function parameterColumns(
  { ports, records, pairAt }: Network,
  options: Options,
  isNormalised: boolean,
): Source[] {
  const readHertz = () =>
    numericColumn(Float64Array.from(records, ([value]) => inHertz(value, options.exponent)));
  const columns: Source[] = [{ name: "frequency", isReal: true, read: readHertz }];
  for (let j = 0; j < ports; j++) {
    for (let i = 0; i < ports; i++) {
      const [at, unit] = [1 + 2 * pairAt(i, j), isNormalised ? unitOf(options, i, j) : 1];
      const read = (): Column => {
        const values = records.map((record) => toComplex(record[at], record[at + 1], options.notation));
        return numericColumn(
          Float64Array.from(values, ({ re }) => re * unit),
          Float64Array.from(values, ({ im }) => im * unit),
        );
      };
      columns.push({
        name: `${options.parameter}${i + 1}${ports > 9 ? "_" : ""}${j + 1}`,
        isReal: false,
        read,
      });
    }
  }
  return columns;
}

/** The numbers of one or two ports as they stand, under the names that text with no header gets. */
const rawColumns = ({ ports, records }: Network): Source[] =>
  (ports > 2 ? [] : records[0]).map((_, k) => ({
    name: `V${k + 1}`,
    isReal: true,
    read: () => numericColumn(Float64Array.from(records, (record) => record[k])),
  }));

const plainColumns = ({ table }: FileTable): Source[] =>
  table.names.map((name) => ({
    name,
    isReal: false,
    isHidden: !table.variables.includes(name),
    read: () => table.column(name),
  }));

const hidden = (columns: readonly Source[]): Source[] =>
  columns.map((column) => ({ ...column, isHidden: true }));
const namesOf = (columns: readonly Source[]): string[] => columns.map(({ name }) => name);

/** Whether a remark calls the first column `frequency`, though it is not in Hz. */
const rescalesFrequency = ({ options, namesFrequency }: Parts): boolean =>
  namesFrequency && (options ?? defaultOptions()).exponent > 0;

function describe(parts: Parts, { ports, notes }: Network) {
  const { options: given, keywords } = parts;
  const options = given ?? defaultOptions();
  const reference = keywords.get("reference")?.text.trim() ?? options.resistances.join(" ");
  const modes = keywords.get("mixed mode order")?.text.trim();
  const facts: Fact[] = [
    ["Parameters", `${options.parameter}, stored as ${NOTATIONS[options.notation]}`],
    ["Ports", String(ports)],
    ["Reference", `${shorten(reference)} Ω`],
  ];
  return {
    format: { name: "Touchstone", ports, parameter: options.parameter },
    facts,
    notes: [
      ...(given ? [] : ["no option line, so read as # GHz S MA R 50"]),
      ...(rescalesFrequency(parts)
        ? [`gave "frequency" in Hz, which is 1e${options.exponent} times the file's first column`]
        : []),
      ...(modes ? [`rows and columns are numbered in the mixed-mode order ${quote(modes)}`] : []),
      ...notes,
    ],
  };
}

/**
 * The plain table, if a remark calls its first column `frequency` and it has every column that the caller uses. Models
 * have been fitted to that column in the file's own unit, so only `format` makes it hertz.
 */
function withRemarkedFrequency(
  bytes: Uint8Array,
  own: readonly string[],
  settings: Settings,
): FileTable | undefined {
  const plain = settings.format ? undefined : asPlainText(bytes, own.slice(1), settings);
  const found = usedAmong(plain?.table.names ?? [], settings);
  if (!plain || !usedAmong(own, settings).every((name) => found.includes(name))) return undefined;
  const note = `"frequency" is in the file's own unit (${settings.option("format")} touchstone gives it in Hz)`;
  return { ...plain, notes: [note, ...plain.notes] };
}

export async function openTouchstone(file: InputFile, settings: Settings): Promise<Reading> {
  const bytes = await readAll(file.pieces, settings, MOST_TEXT_BYTES);
  const digits = settings.format ? undefined : /^[a-z](\d+)p$/.exec(extensionOf(file.name))?.[1];
  const named = Number(digits) || undefined;
  let ports = named;
  const parsed = attempt(() => {
    const parts = splitParts(decode(bytes, settings).text, settings);
    ports = statedPorts(parts, named, settings);
    const network = parseNetwork(parts, named, settings);
    ports = network.ports;
    const own = parameterColumns(network, parts.options ?? defaultOptions(), !parts.keywords.has("version"));
    return {
      own,
      raw: rawColumns(network),
      rows: network.records.length,
      rescales: rescalesFrequency(parts),
      description: describe(parts, network),
    };
  });
  const finish = (columns: readonly Source[], rows: number, description: Parameters<typeof readingOf>[2]) =>
    readingOf(columns, [{ rows, column: (k) => columns[k].read() }], description, settings);

  // A command that names the columns as plain text has them gets that table, with the parameters beside it.
  const sound = parsed instanceof ArgandError ? undefined : parsed;
  const ownNames = namesOf(sound?.own ?? []);
  const plain =
    (ports ?? 0) > 2
      ? undefined
      : (asPlainText(bytes, ownNames, settings) ??
        (sound?.rescales ? withRemarkedFrequency(bytes, ownNames, settings) : undefined));
  if (plain) {
    const { rows, names } = plain.table;
    const others = sound?.rows === rows ? [...sound.own, ...sound.raw] : [];
    const shadowed = new Set(usedAmong(names, { ...settings, uses: namesOf(others) }));
    const note =
      "read its columns as plain text, since the command names them so: the option line does not apply to them";
    const columns = [...plainColumns(plain), ...hidden(others.filter(({ name }) => !shadowed.has(name)))];
    return finish(columns, rows, { format: { name: "Touchstone" }, notes: [note, ...plain.notes] });
  }
  if (parsed instanceof ArgandError) throw parsed;
  const { own, raw, rows, description } = parsed;
  const usesRaw = usedAmong(namesOf(raw), settings).length > 0;
  return finish(usesRaw ? [...raw, ...hidden(own)] : [...own, ...hidden(raw)], rows, description);
}
