import type { Table } from "@argand/models/table/table";
import { withInput } from "./input.ts";
import type { InputOptions } from "./options.ts";

/** Reads all of a file, or of standard input for `-`, and applies every input flag. */
export const readTable = (file: string, options: InputOptions): Promise<Table> =>
  withInput(file, options, (input) => input.collect());
