import { ArgandError } from "@argand/linalg";
import { option, type Phrase, phrase } from "@argand/linalg/views";
import type { ClmFit, LevelOptions } from "@argand/models";
import type { Table } from "@argand/tables";
import { abbreviate } from "../labels.ts";
import type { PlotSpec } from "../types.ts";
/** How to make a plot, or what the request lacks for it. */
export type Entry = (() => PlotSpec) | { readonly needs: Phrase };

/** The plots of one result, by name. */
export interface Catalogue {
  /** In a report's order. */
  readonly entries: Readonly<Record<string, Entry>>;
  readonly mostUseful: string;
}

export interface PlotRequest extends LevelOptions {
  /** The steps of a forecast, or a row for each. */
  readonly horizon?: Parameters<ClmFit["forecast"]>[0] | undefined;
  /** What was fitted, for the plots against a column. */
  readonly data?: Table | undefined;
  /** The column along which a series is drawn. */
  readonly time?: string | undefined;
  readonly against?: string | undefined;
  /** The columns of the file that the model's own were defined from. */
  readonly sources?: readonly string[] | undefined;
  readonly flip?: boolean | undefined;
}

export function retitled(spec: PlotSpec, of: string): PlotSpec {
  const title = `${spec.title} of ${abbreviate(of)}`;
  return { ...spec, title, ariaLabel: title };
}

export function onePlot({ entries, mostUseful }: Catalogue, name = mostUseful): PlotSpec {
  const entry = entries[name];
  if ("needs" in entry)
    throw new ArgandError("option", phrase`${option("plotKind", name)} needs ${entry.needs}.`);
  return entry();
}

/** Every plot that applies but those `skipped`, by name, and why any of them cannot be drawn. */
export function allPlots({ entries }: Catalogue, skipped: readonly string[] = []) {
  const specs = new Map<string, PlotSpec>();
  const omissions: string[] = [];
  for (const [name, entry] of Object.entries(entries)) {
    if ("needs" in entry || skipped.includes(name)) continue;
    try {
      specs.set(name, entry());
    } catch (error) {
      if (!(error instanceof ArgandError)) throw error;
      omissions.push(`${name}: ${error.message}`);
    }
  }
  return { specs, omissions };
}
