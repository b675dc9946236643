export { addInputOptions, type InputOptions } from "./options.ts";
export { readTable } from "./read-table.ts";
