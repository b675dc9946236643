// Complex numbers as Fortran and C++ write them: in brackets, around the delimiter, with no quotes.

const OPENS_NUMBER = /^\s*(?:complex)?[([{]\s*(?:[+\-.\d]|nan|inf|$)[^)\]}]*$/i;
const CLOSES = /^[^([{]*[)\]}]\s*$|^\s*-?nan\(ind\)\)$/;
/** Between blanks, `( 1.5 , -2 )` falls into this many cells. */
const MOST_PIECES = 5;
/** No number is longer, and the pattern is slow on long text. */
const LONGEST_NUMBER = 1000;

/** Rejoins cells such as `(1.5,-2)`. */
export function rejoinBrackets(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  for (let at = 0; at < cells.length; at++) {
    let cell = cells[at];
    if (cell.length < LONGEST_NUMBER && OPENS_NUMBER.test(cell)) {
      const stop = Math.min(cells.length, at + MOST_PIECES);
      let last = at + 1;
      while (last < stop && !CLOSES.test(cells[last])) last++;
      if (last < stop) while (at < last) cell += delimiter + cells[++at];
    }
    joined.push(cell);
  }
  return joined;
}
