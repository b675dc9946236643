// What a Touchstone file says before its data: the option line and, from version 2, keywords.

import { quote } from "../../print/text.ts";
import type { Settings } from "../settings.ts";
import { lineError } from "../text/errors.ts";

/** Without its remark, and not empty. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

export interface Options {
  /** The frequency's unit, as a power of ten. */
  exponent: number;
  /** S, Y, Z, H or G. */
  parameter: string;
  /** RI, MA or DB. */
  notation: string;
  /** For all ports, or for each. */
  resistances: number[];
}

const UNITS = ["HZ", "KHZ", "MHZ", "GHZ", "THZ"];

export const defaultOptions = (): Options => ({
  exponent: 9,
  parameter: "S",
  notation: "MA",
  resistances: [50],
});

/** Its words come in any order and case. */
export function parseOptions({ number, text }: Line, settings: Settings): Options {
  const options = defaultOptions();
  const words =
    text
      .slice(1)
      .toUpperCase()
      .replace(/\bR(?=[\d.])/, "R ")
      .match(/\S+/g) ?? [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (UNITS.includes(word)) options.exponent = 3 * UNITS.indexOf(word);
    else if (/^[SYZHG]$/.test(word)) options.parameter = word;
    else if (/^(?:RI|MA|DB)$/.test(word)) options.notation = word;
    else if (word === "R") {
      const given: number[] = [];
      const next = (): number => Number(words[at + 1]?.replace(",", "."));
      for (; next() > 0; at++) given.push(next());
      if (given.length > 0) options.resistances = given;
    } else {
      const form = "It should be like # GHz S MA R 50";
      throw lineError(
        number,
        settings,
        `is a Touchstone option line with the unknown word ${quote(word)}. ${form}.`,
      );
    }
  }
  return options;
}

export interface Parts {
  /** Undefined if the file has no option line. */
  readonly options: Options | undefined;
  /** By their names in lower case, with all that follows each up to the next. */
  readonly keywords: ReadonlyMap<string, Line>;
  readonly data: readonly Line[];
  /** Whether a remark would name a column `frequency`, if the file were read as plain text. */
  readonly namesFrequency: boolean;
}

/** Keywords whose values may run over several lines, or whose lines are not network data. */
const OWNS_LINES = /^(?:reference|mixed mode order|begin information|noise data)$/;

export function splitParts(text: string, settings: Settings): Parts {
  const keywords = new Map<string, Line>();
  const data: Line[] = [];
  let options: Options | undefined;
  let open = "";
  for (const [index, raw] of text.split("\n").entries()) {
    // DOS ends a file with Ctrl-Z.
    const line = { number: index + 1, text: raw.split("!", 1)[0].replace("\x1a", "").trim() };
    if (line.text === "" || line.number <= (settings.skip ?? 0)) continue;
    const [, name, value] = /^\[([^\]]*)\](.*)$/.exec(line.text) ?? [];
    const keyword = name
      ?.toLowerCase()
      .replace(/[\s_-]+/g, " ")
      .trim();
    if (open === "begin information" && keyword !== "end information") continue;
    if (keyword === "end") break;
    const owner = OWNS_LINES.test(open) ? keywords.get(open) : undefined;
    if (keyword !== undefined) {
      open = keyword;
      keywords.set(keyword, { ...line, text: value.trim() });
    } else if (line.text.startsWith("#")) options ??= parseOptions(line, settings);
    else if (owner) keywords.set(open, { ...owner, text: `${owner.text} ${line.text}` });
    else data.push(line);
  }
  return { options, keywords, data, namesFrequency: /^! *frequency[ \t]/im.test(text) };
}
