// Finds the table to read in text that holds several, or whose tool says where they are.

import { ArgandError } from "@argand/linalg";
import { attempt } from "../../errors.ts";
import type { Settings } from "../../settings.ts";
import type { FileDialect, Section } from "../section.ts";
import { asPlainText, decode, isReadable, readOne, usedAmong } from "../whole.ts";
import { hasBreak, sectionsIn } from "./breaks.ts";
import { chooseSection } from "./choose.ts";
import { gamry } from "./gamry.ts";
import { labView } from "./labview.ts";
import { versaStudio } from "./versastudio.ts";

const DIALECTS: readonly FileDialect[] = [gamry, versaStudio, labView];

/** How much of a file is searched for a second table. */
export const SEARCHED_BYTES = 16_777_216;

/** Whoever skips lines has found the table already. */
const dialectOf = (text: string, { skip, format }: Settings): FileDialect | undefined =>
  skip || format ? undefined : DIALECTS.find(({ signature }) => signature.test(text.slice(0, 100)));

const linesOf = (text: string, { skip = 0 }: Settings): string[] => text.split("\n").fill("", 0, skip);

/** Whether a file that begins so may need `locateTable`. Any fault is left for the reader to report. */
export function mayHoldSections(start: string | Uint8Array, settings: Settings): boolean {
  if (settings.table !== undefined) return true;
  const decoded =
    settings.fields === undefined ? attempt(() => decode(start, settings, start.length < 1024)) : null;
  if (!decoded || decoded instanceof ArgandError) return false;
  const { text } = decoded;
  return (
    Boolean(dialectOf(text, settings)) || (hasBreak(text) && sectionsIn(linesOf(text, settings)).length > 1)
  );
}

/**
 * The tables in some lines. What looks like several is one if it reads soundly as one from the first on: its rows
 * of labels or codes only resemble headers. Otherwise `usualLine` is where such a reading would have begun.
 */
export function divide(whole: Section, settings: Settings): { sections: Section[]; usualLine?: number } {
  const sections = sectionsIn(whole.lines);
  if (sections.length < 2) return { sections: [whole] };
  const parts = sections.map((section) => ({ ...whole, ...section, name: section.name ?? whole.name }));
  const plain = attempt(() => readOne("", settings, whole));
  if (plain instanceof ArgandError) return { sections: parts };
  const { table, format } = plain;
  const used = usedAmong(table.names, settings);
  const isSound = (used.length > 0 ? used : table.variables).every((name) => isReadable(table, name));
  if (!isSound) return { sections: parts };
  const isOne = format.firstDataLine < sections[1].firstLine && Number(settings.table ?? 1) === 1;
  const readsAll = table.variables.every((name) => isReadable(table, name));
  if (isOne && (readsAll || settings.table === undefined)) return { sections: [whole] };
  return { sections: parts, usualLine: format.firstDataLine };
}

/** Undefined if the file is to be read as it stands. */
export function locateTable(input: string | Uint8Array, settings: Settings): Section | undefined {
  const { text, encoding, notes } = decode(input, settings);
  const lines = linesOf(text, settings);
  const tagged = dialectOf(text, settings)?.sections(lines) ?? [];
  const whole = { name: null, lines, firstLine: 1 };
  const { sections, usualLine } =
    tagged.length > 0 ? { sections: tagged, usualLine: undefined } : divide(whole, settings);
  const section = chooseSection(sections, settings, usualLine);
  if (section === whole) return undefined;
  if (tagged.length === 1 && settings.uses?.some((name) => /^V\d+$/i.test(name))) {
    if (asPlainText(input, readOne("", settings, section).table.names, settings)) return undefined;
  }
  return { ...section, format: { ...section.format, encoding }, notes: [...notes, ...(section.notes ?? [])] };
}
