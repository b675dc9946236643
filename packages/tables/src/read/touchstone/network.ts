// The numbers of a Touchstone file: for each frequency, a record of the pairs that make a matrix.

import { counted, quote } from "../../print/text.ts";
import { cellValue } from "../../table/cell.ts";
import { checkWidth } from "../columns.ts";
import { cannotRead, cutShort, noRows } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { lineError } from "../text/errors.ts";
import type { Line, Parts } from "./header.ts";

export interface Network {
  readonly ports: number;
  /** The numbers of each frequency, as the file has them. */
  readonly records: readonly (readonly number[])[];
  /** Which of a record's pairs holds row i and column j, all from 0. */
  pairAt(i: number, j: number): number;
  readonly notes: readonly string[];
}

/** A frequency, the least noise figure, a reflection coefficient's two parts, and a resistance. */
const NOISE_NUMBERS = 5;

const wordsIn = ({ text }: Line): string[] => text.split(/\s+/);

function numbersIn(line: Line, settings: Settings): number[] {
  return wordsIn(line).map((word) => {
    if (/^[+-]?nan$/i.test(word)) return Number.NaN;
    const value = cellValue(word) ?? cellValue(word, ",");
    if (value?.im === 0) return value.re;
    const cure = `Put a ! before a remark or, if it is no Touchstone file, say "text" with ${settings.option("format")}`;
    throw lineError(line.number, settings, `has ${quote(word)} where a number should be. ${cure}.`);
  });
}

function countAfter({ keywords }: Parts, keyword: string, settings: Settings): number | undefined {
  const line = keywords.get(keyword);
  if (!line || /^0*[1-9]\d*$/.test(line.text)) return line && Number(line.text);
  throw lineError(line.number, settings, `gives ${quote(line.text)} as the ${keyword}.`);
}

/** Version 1 does not say. A record of n ports has 1 + 2n² numbers, and only its first line has an odd count. */
function countPorts({ data }: Parts, named: number | undefined, settings: Settings): number {
  let count = 0;
  for (const line of data) {
    const { length } = numbersIn(line, settings);
    if (count > 0 && length % 2) break;
    count += length;
  }
  const ports = Math.sqrt((count - 1) / 2);
  if (!Number.isInteger(ports) || ports === 0) {
    if (named) return named;
    throw lineError(
      data[0].number,
      settings,
      `begins a record of ${counted(count, "number")}, which fits no ports.`,
    );
  }
  if (named === undefined || named === ports) return ports;
  const cure = `It may be cut short. To go by the data, rename it or say "touchstone" with ${settings.option("format")}`;
  throw cannotRead(
    settings,
    `its name says ${counted(named, "port")}, but its first record has ${ports}. ${cure}`,
  );
}

function orderOf({ keywords }: Parts, ports: number, settings: Settings): Network["pairAt"] {
  const matrix = keywords.get("matrix format")?.text.toLowerCase() ?? "full";
  const triangle = (size: number): number => (size * (size + 1)) / 2;
  if (matrix === "lower") return (i, j) => triangle(Math.max(i, j)) + Math.min(i, j);
  if (matrix === "upper")
    return (i, j) => triangle(ports) - triangle(ports - Math.min(i, j)) + Math.abs(i - j);
  if (matrix !== "full") throw cannotRead(settings, "its [Matrix Format] is not Full, Lower or Upper");
  const order = keywords.get("two port data order")?.text ?? (keywords.has("version") ? "" : "21_12");
  if (ports !== 2 || order === "12_21") return (i, j) => i * ports + j;
  if (order === "21_12") return (i, j) => j * ports + i;
  throw cannotRead(settings, "it needs a [Two-Port Data Order] of 12_21 or 21_12");
}

/** The ports that the file's name or keywords state, if they do. */
export const statedPorts = (
  parts: Parts,
  named: number | undefined,
  settings: Settings,
): number | undefined => countAfter(parts, "number of ports", settings) ?? named;

export function parseNetwork(parts: Parts, named: number | undefined, settings: Settings): Network {
  if (parts.data.length === 0) throw noRows(settings);
  if (parts.keywords.has("sparse matrix mapping"))
    throw cannotRead(settings, "its matrix is sparse. Save it in full");
  const ports = countAfter(parts, "number of ports", settings) ?? countPorts(parts, named, settings);
  checkWidth(ports ** 2, settings);
  const pairAt = orderOf(parts, ports, settings);
  const width = 1 + 2 * (pairAt(ports - 1, ports - 1) + 1);
  const records: number[][] = [];
  const notes = parts.keywords.has("noise data") ? ["left out the noise parameters"] : [];
  let record: number[] = [];
  let [inNoise, falls] = [false, 0];
  for (const line of parts.data) {
    const numbers = numbersIn(line, settings);
    const stopsRising = record.length === 0 && numbers[0] <= (records.at(-1)?.[0] ?? Number.NaN);
    if (!inNoise && stopsRising && ports === 2 && numbers.length === NOISE_NUMBERS) {
      inNoise = true;
      notes.push(`left out the noise parameters, from line ${line.number}`);
    }
    if (inNoise && numbers.length === NOISE_NUMBERS) continue;
    // In version 1, a line holds whole pairs, and the first of a record its frequency too.
    const isBroken = !parts.keywords.has("version") && numbers.length % 2 !== (record.length === 0 ? 1 : 0);
    if (inNoise || record.length + numbers.length > width || (isBroken && line !== parts.data.at(-1))) {
      const needed = inNoise
        ? `noise parameters come ${NOISE_NUMBERS} to a line`
        : `each frequency needs ${width}`;
      throw lineError(
        line.number,
        settings,
        `has ${counted(numbers.length, "number")}, which do not fit: ${needed}.`,
      );
    }
    if (stopsRising) falls ||= line.number;
    for (const number of numbers) record.push(number);
    if (record.length < width) continue;
    records.push(record);
    record = [];
  }
  if (record.length > 0)
    throw cutShort(settings, `Its last frequency has ${record.length} of ${width} numbers`);
  const promised = countAfter(parts, "number of frequencies", settings) ?? records.length;
  const counts = `Its [Number of Frequencies] is ${promised}, and it has ${records.length}`;
  if (records.length < promised) throw cutShort(settings, counts);
  if (records.length > promised) throw cannotRead(settings, `it has too much data. ${counts}`);
  if (falls) notes.push(`kept every row, though the frequency stops rising at line ${falls}`);
  return { ports, records, pairAt, notes };
}
