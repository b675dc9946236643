import { quote } from "../print/text.ts";

/** More notes on repeated names would hide the others. */
const NOTED_REPEATS = 5;

/** A repeated name is numbered at every use, so that a formula cannot take the wrong one by it. */
export function numberRepeats(names: readonly string[], notes: string[]): string[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  for (const name of names) {
    if (taken.has(name)) counts.set(name, 0);
    taken.add(name);
  }
  for (const name of [...counts.keys()].slice(0, NOTED_REPEATS)) {
    notes.push(
      `several columns are named ${quote(name)}: they are ${quote(`${name}.1`)}, ${quote(`${name}.2`)} and so on`,
    );
  }
  return names.map((name) => {
    let count = counts.get(name);
    if (count === undefined) return name;
    do count++;
    while (taken.has(`${name}.${count}`));
    counts.set(name, count);
    return `${name}.${count}`;
  });
}
