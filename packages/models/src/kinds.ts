// The one table of the kinds of model.

import type { CvClassoFit } from "./classo/cv-fit.ts";
import type { ClassoFit } from "./classo/fit.ts";
import type { IcClassoFit } from "./classo/ic-fit.ts";
import {
  CLASSO,
  CV_CLASSO,
  IC_CLASSO,
  type SavedClasso,
  type SavedCvClasso,
  type SavedIcClasso,
} from "./classo/saved.ts";
import { CLM } from "./clm/saved.ts";
import type { ClmFit, SavedClm } from "./clm/types.ts";
import { CNLS } from "./cnls/saved.ts";
import type { CnlsFit, SavedCnls } from "./cnls/types.ts";
import type { ModelKind } from "./fit/kind.ts";
/** Whatever `saveModel` can save. */
export type Fit = ClmFit | CnlsFit | ClassoFit | CvClassoFit | IcClassoFit;
/** What `loadModel` gives. Narrow it by `kind`. */
export type SavedModel = SavedClm | SavedCnls | SavedClasso | SavedCvClasso | SavedIcClasso;

export const KINDS: Readonly<Record<Fit["kind"], ModelKind>> = {
  clm: CLM,
  cnls: CNLS,
  classo: CLASSO,
  cvClasso: CV_CLASSO,
  icClasso: IC_CLASSO,
};

/** The kind of a fit, or of a file that has been read. */
export const kindOf = ({ kind }: { readonly kind: string }): ModelKind => KINDS[kind as Fit["kind"]];
