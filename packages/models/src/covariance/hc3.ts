import type { Dense } from "@argand/linalg/views";
import { triangularRows } from "../estimate/condense.ts";
import { exactRowWarnings, leaveOneOut, type Sandwich } from "./sandwich.ts";

/** V = Σ uᵢuᵢᵀ/(1 − hᵢ)² (MacKinnon and White 1985) */
export const HC3: Sandwich = {
  applies: ({ covariance }) => covariance === "HC3",
  start() {
    let root: Dense | undefined;
    let exact = 0;
    return {
      add(chunk) {
        exact += leaveOneOut(chunk);
        root = triangularRows(chunk.u, root);
      },
      finish: () => ({
        root,
        chosen: { name: "HC3", lags: null, clusters: null },
        warnings: exactRowWarnings(exact),
      }),
    };
  },
};
