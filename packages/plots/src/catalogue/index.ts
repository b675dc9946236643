export { abbreviate, FONT_SIZE, textWidth } from "../labels.ts";
export { responseName } from "../regression/parts.ts";
export { countedRows, type Parts, rowsOf } from "../regression/rows.ts";
