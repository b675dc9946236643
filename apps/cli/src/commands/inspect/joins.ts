// Finds pairs of real columns that probably make one complex variable, but that only the user can join.
import { spellName } from "@argand/tables";
import { isUnnamed } from "../../input/saved-model.ts";
import {
  allowedByRanges,
  asDecibels,
  asMagnitude,
  type Interpretation,
  inDegrees,
  repeatsModulus,
  unitsOf,
} from "./polar.ts";
import type { ColumnProfile } from "./profile.ts";

export interface LikelyJoin {
  /** What the columns look like, as in "speed and direction". */
  readonly meaning: string;
  readonly columns: readonly [string, string];
  readonly name: string;
  /** As `--define` takes it. */
  readonly define: string;
}

interface Form {
  /** The words that mark the first and the second column. */
  readonly words: readonly [RegExp, RegExp];
  readonly name: string;
  /** The likeliest comes first. */
  build(first: ColumnProfile, second: ColumnProfile): Interpretation[];
}

/** Of a wide table's complex columns, the leading ones are searched for copies. */
const COMPARED_COLUMNS = 500;

const UNITS = /\([^()]*\)|\[[^[\]]*\]|\/.*|(?<![a-z])(?:db[mv]?|deg(?:rees)?|m?rad(?:ians)?)(?![a-z])/gi;

/** A column of uncertainties, which is no part of a measurement and explains none. */
export const holdsErrors = (name: string): boolean =>
  /err(?:or)?s?(?![a-z])|^err|std|sigma|uncert|σ|±|(?<![a-z])(?:sd|unc)(?![a-z])/i.test(name);

export const PHASE = /phase|angle|theta|phz|phi|pha|ang|arg|(?<![a-z])deg(?![a-z])/i;

const FORMS: readonly Form[] = [
  {
    words: [/magnitude|amplitude|modulus|mag|ampl?|mod|abs|gain|(?<![a-z])db(?![a-z])|\|/i, PHASE],
    name: "z",
    build(size, angle) {
      const inDecibels = /(?<![a-z])db|dB|\bDB\b/.test(size.name) || (size.min ?? 0) < 0;
      return unitsOf(angle).map((unit) => (inDecibels ? asDecibels : asMagnitude)(size, angle, unit));
    },
  },
  {
    words: [/speed|velocity|spd|vel|(?<=^w)s$/i, /direction|heading|bearing|course|dir|(?<=^w)d$/i],
    name: "velocity",
    build(speed, angle) {
      const [unit] = unitsOf(angle);
      const vector = `compass(${spellName(speed.name)}, ${inDegrees(angle, unit)})`;
      return /^w(?:ind|sp|s$)/i.test(speed.name)
        ? [[`wind speed and the direction it comes from, in ${unit}`, `-${vector}`]]
        : [[`speed and the direction it goes to, in ${unit}`, vector]];
    },
  },
  {
    words: [/^u(?![a-z])|east(?:ward)?/i, /^v(?![a-z])|north(?:ward)?/i],
    name: "uv",
    build: (east, north) => [
      ["east and north components", `complex(${spellName(east.name)}, ${spellName(north.name)})`],
    ],
  },
];

/** What is left of a name without the word and the units, or undefined if it lacks the word. */
export function stemOf(name: string, word: RegExp): string | undefined {
  if (!word.test(name)) return undefined;
  const inBrackets = /^\w+\((\w+)\)/.exec(name)?.[1].replace(/^(?:db|deg|rad|ohms?|[a-z]?v)$/i, "") ?? "";
  const rest = name
    .replace(UNITS, "")
    .replace(word, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
  return (rest || inBrackets).toLowerCase();
}

/** Gives names that no column has, in any letter case. */
function namer(names: readonly string[]): (wanted: string) => string {
  const taken = new Set([...names.map((name) => name.toLowerCase()), "pi", "trend"]);
  return (wanted) => {
    let name = wanted;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = `${wanted}_${k}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

function nameFor(form: Form, stem: string, meaning: string): string {
  if (meaning.startsWith("wind")) return `wind${stem.replace(/\D/g, "")}`;
  return /^\p{L}/u.test(stem) ? stem : form.name + stem;
}

/**
 * `columns` are those that `.` stands for; `names` are all that are in use. Where two columns can be read in several
 * ways, the joins share a name and the likeliest comes first. `copies` repeat a complex column in polar form.
 */
export function findJoins(columns: readonly ColumnProfile[], names: readonly string[]) {
  const free = new Set(
    columns.filter(({ type, name }) => type === "real" && name.length <= 200 && !holdsErrors(name)),
  );
  const wholes = columns.filter(({ type }) => type === "complex").slice(0, COMPARED_COLUMNS);
  const freeName = namer(names);
  const joins: LikelyJoin[] = [];
  const copies: string[] = [];
  const add = (
    first: ColumnProfile,
    second: ColumnProfile,
    wanted: string,
    ways: readonly Interpretation[],
  ): void => {
    const name = freeName(wanted);
    for (const [meaning, expression] of ways)
      joins.push({
        meaning,
        columns: [first.name, second.name],
        name,
        define: `${spellName(name)} = ${expression}`,
      });
  };
  for (const form of FORMS) {
    const seconds = new Map(
      [...free].reverse().map((column) => [stemOf(column.name, form.words[1]), column]),
    );
    for (const first of free) {
      const stem = stemOf(first.name, form.words[0]);
      const second = seconds.get(stem);
      if (stem === undefined || !second || second === first || !free.has(second)) continue;
      // The columns of a file without a header are no v components.
      if (isUnnamed(second.name) && !/^U/.test(first.name)) continue;
      const ways = form.build(first, second);
      const isCopy = (whole: ColumnProfile): boolean =>
        repeatsModulus(first, whole) || (form.words[1] === PHASE && whole.name.toLowerCase() === stem);
      if (wholes.some(isCopy)) copies.push(first.name, second.name);
      else add(first, second, nameFor(form, stem, ways[0][0]), ways);
      free.delete(first);
      free.delete(second);
    }
  }
  const [first, second] = [...free].filter(({ sd }) => sd).slice(-2);
  if (joins.length === 0 && second && wholes.length === 0) {
    const asParts: Interpretation = [
      "real and imaginary parts (a guess: no column is complex)",
      `complex(${spellName(first.name)}, ${spellName(second.name)})`,
    ];
    add(first, second, "z", isUnnamed(second.name) ? allowedByRanges(first, second, asParts) : [asParts]);
  }
  return { joins, copies };
}
