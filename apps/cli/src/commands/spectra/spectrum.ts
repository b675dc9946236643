import type { Complex, Spectrum, SpectrumOptions } from "@argand/models";
import { SpectrumReader } from "@argand/models/internal";
import { defineAll, stack } from "@argand/tables";
import { type Input, withInput } from "../../input/input.ts";
import type { CsvColumn } from "../../output/csv.ts";
import type { FileOptions } from "../../output/present.ts";
import type { OutputOptions } from "../../output/result.ts";
import { chosen, ownRate, presentAnalysis } from "./analysis.ts";

/** Reads in one pass. Each batch is defined with the rows around it that lags and leads need. */
async function read(input: Input, reader: SpectrumReader, definitions: readonly string[]): Promise<Spectrum> {
  let end = await input.nextBatch(0);
  const { maxLag, maxLead } = defineAll(input.slice(0, 1), definitions);
  for (let done = 0; done < end; done = end, end = await input.nextBatch(end, maxLag + maxLead)) {
    const start = Math.max(0, done - maxLag);
    const last = await input.readTo(end, end + maxLead);
    const { table } = defineAll(input.slice(start, last), definitions, start + 1);
    reader.add(stack([table], done - start, end - start));
  }
  return reader.finish(ownRate(input));
}

const COMPLEX_FIELDS = ["cross", "transfer", "h2", "hv"];

/** A row for each frequency, and a column for each field of each series and pair. */
function columnsOf({ frequency, series, pairs }: Spectrum): CsvColumn[] {
  const named = (owner: string, fields: object): CsvColumn[] =>
    Object.entries(fields).map(([field, values]) =>
      COMPLEX_FIELDS.includes(field)
        ? { name: `${owner}.${field}`, complex: values as (Complex | null)[] }
        : { name: `${owner}.${field}`, cells: values as (number | null)[] },
    );
  return [
    { name: "frequency", cells: frequency },
    ...series.flatMap(({ name, ...fields }) => named(name, fields)),
    ...pairs.flatMap(({ from, to, ...fields }) => named(`${from}.${to}`, fields)),
  ];
}

export async function run(
  file: string,
  columns: string[],
  options: SpectrumOptions & FileOptions & OutputOptions,
): Promise<void> {
  const { method, rate, segment, overlap, window, halfWidth, level } = options;
  const reader = new SpectrumReader({
    columns: chosen(columns),
    method,
    rate,
    segment,
    overlap,
    window,
    halfWidth,
    level,
  });
  const result = await withInput(file, options, (input) => read(input, reader, options.define ?? []));
  await presentAnalysis(
    result,
    {
      csv: () => columnsOf(result),
      plots: ({ spectrumCatalogue }) => spectrumCatalogue(result),
      report: ({ spectrumReport }) => spectrumReport(result),
    },
    file,
    options,
  );
}
