// Builds the plots a second time, importing the user's Observable Plot instead of bundling ours. The mark on their
// paths makes them other modules to the bundler, while both forms share the chunks of the models.
import { readFileSync } from "node:fs";

export const PLOT = "@observablehq/plot";
export const LEAN = "?lean";

const unmarked = (id) => id.slice(0, -LEAN.length);

export const leanPlots = {
  name: "lean-plots",
  resolveId: {
    order: "pre",
    async handler(source, importer) {
      const isEntry = source.endsWith(LEAN);
      if (!isEntry && !importer?.endsWith(LEAN)) return null;
      if (source === PLOT) return { id: PLOT, external: true };
      const found = await (isEntry
        ? this.resolve(unmarked(source))
        : this.resolve(source, unmarked(importer)));
      return isEntry || source.startsWith(".") ? { ...found, id: found.id + LEAN } : found;
    },
  },
  load: (id) => (id.endsWith(LEAN) ? { code: readFileSync(unmarked(id), "utf8"), moduleType: "ts" } : null),
};
