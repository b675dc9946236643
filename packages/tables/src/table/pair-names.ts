/** Recognises, from their names, two columns that hold the parts of one complex variable. */

/** Up to this length, letter case matters in a unit: mOhm is not MOhm. Longer ones are words. */
const LONGEST_SYMBOL = 4;

/** The second name of the pair `Re.` and `Im.`. */
export const POINT = ".";

export interface Pair {
  /** The name of the joined column. */
  readonly name: string;
  readonly re: string;
  readonly im: string;
  /** The column `im` holds minus the imaginary part, as in `-Im(Z)`. */
  readonly negated: boolean;
  /** A second name, outside a formula's `.`. */
  readonly alias?: string;
}

interface Naming {
  /** Matches the name of a part. The group `re` is set for a real part; `stem` is what both names share. */
  readonly pattern: RegExp;
  /** Short marks may be a coincidence, so the cells must bear them out. */
  readonly weak?: boolean;
  readonly name?: (stem: string) => string;
}

const WORD =
  "(?:(?<re>real(?:[ _]?part|teil)?|(?:partie[ _])?r[ée]el(?:le)?|re)|" +
  "imag(?:inary)?(?:[ _]?part)?|imagin(?:ä|ae)r(?:teil)?|(?:partie[ _])?imaginaire|img|im)";
const LETTER = "(?:(?<re>r)|i)";
const CHANNEL = "(?:(?<re>i)|q)";
const GAP = String.raw`[\s_.:-]+`;
const STEM = "(?<stem>.+?)";
/** Every naming of an imaginary part has one of these. The full patterns are slow to compile. */
const MAY_BE_IMAGINARY = /[iq'"″′’.]/i;
const LONGEST_NAME = 200;

/** In order of preference. */
function namings(): Naming[] {
  const naming = (source: string, rest?: Omit<Naming, "pattern">): Naming => ({
    pattern: new RegExp(`^${source}$`, "i"),
    ...rest,
  });
  return [
    naming(String.raw`${WORD}\s*[({]\s*${STEM}\s*[)}]`),
    naming(String.raw`${WORD}\[${STEM}\]`),
    naming(WORD, { name: () => "z" }),
    naming(String.raw`${STEM}\s*[([]${WORD}[)\]]`),
    naming(String.raw`${WORD}\.${STEM}\.`),
    naming(`${STEM}${GAP}${WORD}`),
    naming(`${WORD}${GAP}${STEM}`),
    naming(`${STEM}(?:''|"|″|′′|’’|(?<re>['′’]))`),
    naming(`${STEM}${WORD}`, { weak: true }),
    naming(`${WORD}${STEM}`, { weak: true, name: (stem) => (/^\d/.test(stem) ? `z${stem}` : stem) }),
    naming(`${STEM}${GAP}${LETTER}`, { weak: true }),
    naming(`${LETTER}${GAP}${STEM}`, { weak: true }),
    naming(String.raw`(?<stem>[a-z]\d*)${LETTER}`, { weak: true }),
    naming(String.raw`(?<stem>z)(?:\.\.|(?<re>\.))`, { weak: true }),
    naming(String.raw`${CHANNEL}(?<stem>\d*)`, { weak: true, name: (stem) => `IQ${stem}` }),
    naming(`${STEM}${GAP}${CHANNEL}`, { weak: true }),
    naming(`${CHANNEL}${GAP}${STEM}`, { weak: true }),
  ];
}

interface Part {
  readonly column: string;
  readonly stem: string;
  readonly unit: string;
  readonly real: boolean;
  readonly negated: boolean;
}

function readPart(column: string, pattern: RegExp): Part | undefined {
  if (column.length > LONGEST_NAME) return undefined;
  const signed = column.trim();
  const name = signed.replace(/^[-−]\s*/, "");
  const negated = name !== signed;
  const suffix = /\s*(?:\/[^()[\]]+|\([^()]*\)|\[[^[\]]*\])$/.exec(name);
  const bare = suffix && pattern.exec(name.slice(0, suffix.index));
  const groups = (bare ?? pattern.exec(name))?.groups;
  if (!groups || (negated && groups.re !== undefined)) return undefined;
  // Autolab marks its axes as Z'(a) and Z''(b).
  const unit = bare ? suffix[0].replace(/^\([ab]\)$|\s/g, "") : "";
  return { column, stem: groups.stem ?? "", unit, real: groups.re !== undefined, negated };
}

function groupParts(parts: Part[], key: (part: Part) => string): Part[][] {
  const groups = new Map<string, Part[]>();
  for (const part of parts) groups.set(key(part), [...(groups.get(key(part))?.slice(0, 2) ?? []), part]);
  return [...groups.values()];
}

/** Parts in different units are not joined, nor are those whose joined name is taken. */
export function findPairs(names: readonly string[], holdsReals: (name: string) => boolean): Pair[] {
  if (!names.some((name) => MAY_BE_IMAGINARY.test(name))) return [];
  const pairs: Pair[] = [];
  const taken = new Set(names);
  const free = new Set(names);
  const exactly = (part: Part): string => `${part.stem}\n${part.unit}`;
  // In a short unit, case has meaning: [mV] is not [MV].
  const inAnyCase = (part: Part): string =>
    `${part.stem.toLowerCase()}\n${part.unit.length > LONGEST_SYMBOL ? part.unit.toLowerCase() : part.unit}`;
  for (const { pattern, weak, name: nameOf } of namings()) {
    const parts = [...free].flatMap((column) => readPart(column, pattern) ?? []);
    for (const group of [...groupParts(parts, exactly), ...groupParts(parts, inAnyCase)]) {
      const re = group.find((part) => part.real);
      const im = group.find((part) => !part.real);
      if (!re || !im || group.length > 2) continue;
      const name = nameOf?.(re.stem) ?? re.stem;
      const columns = [re.column, im.column];
      if (!columns.every((column) => free.has(column) && (!weak || holdsReals(column)))) continue;
      const pair = { name, re: re.column, im: im.column, negated: im.negated };
      // All that `Re.` and `Im.` share is their point.
      const isZ = name === POINT && ![...taken].some((other) => /^\s*z\s*$/i.test(other));
      if (!taken.has(name)) pairs.push(isZ ? { ...pair, name: "z", alias: POINT } : pair);
      if (isZ) taken.add("z");
      taken.add(name);
      for (const column of columns) free.delete(column);
    }
  }
  return pairs;
}
