// Stretches of a text file are read apart. What one cannot know without the others is settled when their seams are joined.

import { ArgandError } from "@argand/linalg";
import { quote } from "../print/text.ts";

/** Lines that held no row, or 0 where there was none. */
export interface PassedLines {
  /** The first empty line that a row follows. */
  readonly gapLine: number;
  readonly lastEmptyLine: number;
  readonly footerLine: number;
}

/** What was met in a stretch of whole lines, as plain data. */
export interface Seam extends PassedLines {
  /** Its bytes within the file. */
  readonly start: number;
  readonly end: number;
  /** Whether its lines have their numbers in the file. Otherwise they count from its own start. */
  readonly isFirst: boolean;
  readonly lastLine: number;
  readonly rows: number;
  readonly endsInQuote: boolean;
  /** Null if nothing but ASCII was met. */
  readonly encoding: string | null;
  /** Of the columns that were read and held a value. Labels are "mixed" if some look like numbers. */
  readonly kinds: readonly (readonly [name: string, kind: "numeric" | "text" | "mixed"])[];
  /** On the encoding and the layout. */
  readonly notes: readonly string[];
}

export const passedNotes = (
  { gapLine, footerLine }: Omit<PassedLines, "lastEmptyLine">,
  of = "",
): string[] => [
  ...(gapLine
    ? [`passed over empty rows, such as line ${gapLine}${of} (write NA to keep a row as a gap)`]
    : []),
  ...(footerLine ? [`took line ${footerLine}${of} and what follows for a footer`] : []),
];

/** What messages call a stretch whose lines count from its own start. */
export const stretchName = (source: string, start: number): string => `${source} after byte ${start}`;

/** Puts the file's own line number in a clause that ends with a line of a stretch. */
const renumber = (clause: string, linesBefore: number): string =>
  clause.replace(
    /^(.* line )(\d+)( of .*) after byte \d+$/s,
    (_, before, line, source) => before + (linesBefore + Number(line)) + source,
  );

const refusal = (source: string, fault: string): ArgandError =>
  new ArgandError("data", `The shards of ${source} disagree about ${fault}`);

function requireAgreement(seams: readonly Seam[], source: string): void {
  const cut = seams.find(({ endsInQuote }) => endsInQuote);
  if (cut) {
    const cure = "Use another number of shards, or accumulate the file whole.";
    throw refusal(source, `their boundary after byte ${cut.end}: it lies inside a quoted cell. ${cure}`);
  }
  const footer = seams.findIndex(({ footerLine }) => footerLine > 0);
  if (footer >= 0 && seams.findLastIndex(({ rows }) => rows > 0) > footer) {
    const fault = `words before byte ${seams[footer].end} look like a footer, but rows follow them`;
    throw refusal(source, `where the table ends: ${fault}. Put a # before a remark.`);
  }
  const encodings = new Set(seams.flatMap(({ encoding }) => encoding ?? []));
  if (encodings.size > 1) throw refusal(source, `its encoding: ${[...encodings].join(" or ")}.`);
  const isNumeric = new Map<string, boolean>();
  for (const [name, kind] of seams.flatMap(({ kinds }) => kinds)) {
    if (isNumeric.get(name) === (kind !== "numeric"))
      throw refusal(source, `${quote(name)}: it holds labels in some and numbers in others.`);
    isNumeric.set(name, kind === "numeric");
  }
}

export interface JoinedSeams {
  /** Those of a reading in order. */
  readonly notes: readonly string[];
  /** A clause that ends by locating a row of this seam, with the line's number in the file if that is known. */
  place(seam: Seam, clause: string): string;
}

/** Refuses stretches that do not add up to a reading in order. They are given in order, and some may be absent. */
export function joinSeams(seams: readonly Seam[], source: string): JoinedSeams {
  requireAgreement(seams, source);
  const linesBefore = new Map<Seam, number>();
  const passed = { gapLine: 0, footerLine: 0 };
  const unplaced: string[] = [];
  let [end, lines, emptyLine] = [-1, 0, 0];
  for (const seam of seams) {
    if (!seam.isFirst && seam.start !== end) {
      if (unplaced.length === 0) unplaced.push(...passedNotes(seam, ` after byte ${seam.start}`));
      continue;
    }
    const before = seam.isFirst ? 0 : lines;
    const inFile = (line: number): number => line && before + line;
    linesBefore.set(seam, before);
    if (seam.rows > 0) passed.gapLine ||= emptyLine || inFile(seam.gapLine);
    passed.footerLine ||= inFile(seam.footerLine);
    [end, lines, emptyLine] = [seam.end, before + seam.lastLine, inFile(seam.lastEmptyLine) || emptyLine];
  }
  const fullest = seams.reduce<readonly string[]>(
    (most, { notes }) => (notes.length > most.length ? notes : most),
    [],
  );
  return {
    notes: [...fullest, ...passedNotes(passed), ...unplaced],
    place(seam, clause) {
      const before = linesBefore.get(seam);
      return before === undefined || seam.isFirst ? clause : renumber(clause, before);
    },
  };
}
