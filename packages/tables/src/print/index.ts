// Numbers, tables and users' text, as messages and summaries show them.

export { cloneable, printsAs, warningLines, withMethods } from "./display.ts";
export {
  formatColumn,
  formatComplex,
  formatComplexColumn,
  formatNumber,
  formatPercent,
  formatPValue,
  significanceStars,
} from "./numbers.ts";
export { suggestion } from "./suggestion.ts";
export { formatTable, type PrintedColumn } from "./table.ts";
export { counted, formatCount, printable, quote, quoteList, shorten } from "./text.ts";
