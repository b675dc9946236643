import { ArgandError } from "@argand/linalg";
import { suggestion } from "../print/suggestion.ts";
import { quote, quoteList } from "../print/text.ts";

const fold = (name: string): string => name.trim().normalize().toLowerCase();

/** Finds columns by name: exactly, else ignoring case and outer blanks if that is unambiguous. */
export class ColumnNames {
  readonly #exact: ReadonlySet<string>;
  #folded: Map<string, string[]> | undefined;

  constructor(names: readonly string[]) {
    this.#exact = new Set(names);
  }

  hasExactly(name: string): boolean {
    return this.#exact.has(name);
  }

  /** The column's own spelling, or undefined if there is none. */
  find(name: string): string | undefined {
    if (this.#exact.has(name)) return name;
    const matches = this.#foldedNames().get(fold(name)) ?? [];
    if (matches.length < 2) return matches[0];
    throw new ArgandError(
      "data",
      `${quote(name)} could be any of the columns ${quoteList(matches)}. Spell it exactly.`,
    );
  }

  /** The own spellings of those that are columns. */
  findAll(names: readonly string[]): Set<string> {
    return new Set(names.flatMap((name) => this.find(name) ?? []));
  }

  /** The column's own spelling, or an error that suggests the nearest. */
  require(name: string): string {
    const found = this.find(name);
    if (found !== undefined) return found;
    throw new ArgandError(
      "data",
      `There is no column ${quote(name)}. ${suggestion(name, [...this.#exact], "columns")}`,
    );
  }

  #foldedNames(): Map<string, string[]> {
    if (this.#folded) return this.#folded;
    this.#folded = new Map();
    for (const name of this.#exact) {
      const alike = this.#folded.get(fold(name));
      if (alike) alike.push(name);
      else this.#folded.set(fold(name), [name]);
    }
    return this.#folded;
  }
}
