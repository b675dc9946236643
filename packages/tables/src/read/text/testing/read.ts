import type { CsvOptions, Settings } from "../../settings.ts";
import { readWhole } from "../read-csv.ts";

export const settings = (options?: CsvOptions): Settings => ({
  ...options,
  source: "f.csv",
  option: (name) => `--${name}`,
});

export const read = (input: string | Uint8Array, options?: CsvOptions) => readWhole(input, settings(options));
