import type { CsvTable } from "../collect.ts";
import { readWhole } from "../read-csv.ts";
import type { CsvOptions, Settings } from "../settings.ts";

export const settings = (options?: CsvOptions): Settings => ({
  ...options,
  source: "f.csv",
  option: (name) => `--${name}`,
});

export const read = (input: string | Uint8Array, options?: CsvOptions): CsvTable =>
  readWhole(input, settings(options));
