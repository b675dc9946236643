import { Collector, type CsvTable } from "./collect.ts";
import { CsvReader } from "./reader.ts";
import type { Settings } from "./settings.ts";

/** Reads all of a file that is already in memory. */
export function readWhole(input: string | Uint8Array, settings: Settings): CsvTable {
  const reader = new CsvReader(settings);
  const collector = new Collector(reader);
  for (const chunk of reader.push(input)) collector.add(chunk);
  for (const chunk of reader.end()) collector.add(chunk);
  return collector.finish();
}
