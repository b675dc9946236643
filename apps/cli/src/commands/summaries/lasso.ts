// argand merge --lasso: a path from the parts' sum, and cross-validation that holds out whole parts.

import { ArgandError } from "@argand/linalg";
import { cvParts, type Summary } from "@argand/models/internal";
import { withProgress } from "../../progress.ts";
import { fitSummary, type LassoOptions, settingsOf } from "../lasso.ts";
import type { Part } from "./part.ts";

/** What cross-validation keeps of a part. */
export interface HeldPart extends Pick<Part, "totals"> {
  readonly first: Pick<Part["shards"][number], "source" | "id" | "number">;
}

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** By file and then by shard, so that the folds do not depend on the order in which the parts came. */
const inOrder = (a: HeldPart["first"], b: HeldPart["first"]): number =>
  byName(a.source, b.source) || byName(a.id, b.id) || a.number - b.number;

export function hold({ totals, shards }: Part): HeldPart {
  const [{ source, id, number }] = shards.toSorted(inOrder);
  return { totals, first: { source, id, number } };
}

export function fitParts(whole: Summary, parts: readonly HeldPart[], options: LassoOptions) {
  if (options.cv && parts.length < 2) {
    throw new ArgandError(
      "data",
      "Cross-validation holds out whole parts, but there is only one. Accumulate with --shard K/N, or choose λ with --criterion.",
    );
  }
  const ordered = parts.toSorted((a, b) => inOrder(a.first, b.first)).map(({ totals }) => totals);
  return withProgress(options.cv ? "Cross-validating" : "Fitting", options, (report) =>
    options.cv ? cvParts(whole, ordered, settingsOf(options, report)) : fitSummary(whole, options, report),
  );
}
