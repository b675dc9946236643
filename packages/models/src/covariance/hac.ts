import { divide, stage, withScratch } from "@argand/linalg/views";
import { triangularRows } from "../estimate/condense.ts";
import { cosineTransform } from "./cosine-transform.ts";
import { longRunDf, persistence, persistenceWarnings } from "./persistence.ts";
import { exactRowWarnings, leaveOneOut, type Sandwich } from "./sandwich.ts";

/** V = Σ ΛⱼΛⱼᵀ/ν over the first ν cosine transforms of u/(1 − h) (Lazarus, Lewis, Stock and Watson 2018) */
export const HAC: Sandwich = {
  applies: ({ covariance, lags }) => covariance === "HAC" && lags === undefined,
  start({ beta, nobs }) {
    const rho = persistence(beta.length / 2);
    // ν is known only after the last row, so every term that it could need is kept.
    const cosines = cosineTransform(nobs, beta.length / 2, longRunDf(0, nobs));
    let exact = 0;
    return {
      add(chunk) {
        exact += leaveOneOut(chunk);
        rho.add(chunk.u);
        cosines.add(chunk.u);
      },
      finish() {
        const df = longRunDf(rho.value(), nobs);
        const root = withScratch(() => {
          const terms = stage(cosines.finish(df));
          divide(terms, Math.sqrt(df));
          return triangularRows(terms);
        });
        const warnings = [...exactRowWarnings(exact), ...persistenceWarnings(rho.value(), nobs)];
        return { root, df, chosen: { name: "HAC", lags: null, clusters: null }, warnings };
      },
    };
  },
};
