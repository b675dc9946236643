import { distance } from "fastest-levenshtein";
import { quote, quoteList } from "./text.ts";

/** Only this much of a name is compared, since edit distance takes quadratic time. */
const COMPARED_CHARACTERS = 100;
/** Few enough to read in a message. */
const LISTED_NAMES = 12;

const simplified = (name: string): string =>
  name
    .slice(0, COMPARED_CHARACTERS)
    .toLowerCase()
    .replace(/[\s._-]/g, "");

/** The candidate that `name` most likely misspells, if any is close. Case and separators do not count. */
function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const wanted = simplified(name);
  let nearest: string | undefined;
  // Close is within two edits, or one in three characters, but never a wholly new name.
  let least = Math.min(wanted.length, Math.max(2, Math.floor(wanted.length / 3)) + 1);
  for (const candidate of candidates) {
    const edits = distance(wanted, simplified(candidate));
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** A sentence that offers the nearest candidate, or else lists them as "The `plural` are …". */
export function suggestion(
  name: string,
  candidates: readonly string[],
  plural: string,
  shown = LISTED_NAMES,
): string {
  const nearest = nearestName(name, candidates);
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  return candidates.length === 0
    ? `There are no ${plural}.`
    : `The ${plural} are ${quoteList(candidates, shown)}.`;
}
