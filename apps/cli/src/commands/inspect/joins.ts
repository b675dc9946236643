// Finds pairs of real columns that probably make one complex variable, but that only the user can join.
import { spellName } from "@argand/tables";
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
  /** The meaning and the expression. */
  build(first: ColumnProfile, second: ColumnProfile): [string, string];
}

const UNITS = /\([^()]*\)|\[[^[\]]*\]|\/.*|(?<![a-z])(?:db[mv]?|deg(?:rees)?|rad(?:ians)?)(?![a-z])/gi;

function inRadians({ name, min, max }: ColumnProfile): boolean {
  if (/deg|°/i.test(name)) return false;
  return /(?<![a-z])rad/i.test(name) || Math.max(-(min ?? 0), max ?? 0) <= 6.3;
}

const degrees = (angle: ColumnProfile): string =>
  spellName(angle.name) + (inRadians(angle) ? " * 180 / pi" : "");
const unitOf = (angle: ColumnProfile): string => (inRadians(angle) ? "radians" : "degrees");

const FORMS: readonly Form[] = [
  {
    words: [
      /magnitude|amplitude|modulus|mag|ampl?|mod|abs|gain|(?<![a-z])db(?![a-z])|\|/i,
      /phase|angle|theta|phz|phi|ang|arg|(?<![a-z])deg(?![a-z])/i,
    ],
    name: "z",
    build(size, angle) {
      const [first, second] = [size.name, angle.name].map(spellName);
      const phase = `phase in ${unitOf(angle)}`;
      if (/(?<![a-z])db|dB/.test(size.name) || /\bDB\b/.test(size.name) || (size.min ?? 0) < 0)
        return [`decibels and ${phase}`, `db(${first}, ${degrees(angle)})`];
      return [`magnitude and ${phase}`, `polar(${first}, ${second}${inRadians(angle) ? "" : " * pi / 180"})`];
    },
  },
  {
    words: [/speed|velocity|spd|vel|(?<=^w)s$/i, /direction|heading|bearing|course|dir|(?<=^w)d$/i],
    name: "velocity",
    build(speed, angle) {
      const vector = `compass(${spellName(speed.name)}, ${degrees(angle)})`;
      return /^w(?:ind|sp|s$)/i.test(speed.name)
        ? [`wind speed and the direction it comes from, in ${unitOf(angle)}`, `-${vector}`]
        : [`speed and the direction it goes to, in ${unitOf(angle)}`, vector];
    },
  },
  {
    words: [/^u(?![a-z])|east(?:ward)?/i, /^v(?![a-z])|north(?:ward)?/i],
    name: "uv",
    build: (east, north) => [
      "east and north components",
      `complex(${spellName(east.name)}, ${spellName(north.name)})`,
    ],
  },
];

/** What is left of a name without the word and the units, or undefined if it lacks the word. */
function stemOf(name: string, word: RegExp): string | undefined {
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

/** `columns` are those that `.` stands for; `names` are all that are in use. */
export function findJoins(columns: readonly ColumnProfile[], names: readonly string[]): LikelyJoin[] {
  const free = new Set(columns.filter(({ type, name }) => type === "real" && name.length <= 200));
  const freeName = namer(names);
  const joins: LikelyJoin[] = [];
  const add = (pair: readonly ColumnProfile[], wanted: string, meaning: string, expression: string): void => {
    const name = freeName(wanted);
    joins.push({
      meaning,
      columns: [pair[0].name, pair[1].name],
      name,
      define: `${spellName(name)} = ${expression}`,
    });
    for (const column of pair) free.delete(column);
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
      if (/^V\d+$/.test(second.name) && !/^U/.test(first.name)) continue;
      const [meaning, expression] = form.build(first, second);
      add([first, second], nameFor(form, stem, meaning), meaning, expression);
    }
  }
  const lastTwo = [...free].filter(({ sd }) => sd).slice(-2);
  if (joins.length === 0 && lastTwo.length === 2 && !columns.some(({ type }) => type === "complex")) {
    const parts = lastTwo.map(({ name }) => spellName(name)).join(", ");
    add(lastTwo, "z", "real and imaginary parts (a guess: no column is complex)", `complex(${parts})`);
  }
  return joins;
}
