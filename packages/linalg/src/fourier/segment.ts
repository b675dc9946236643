import { lend, withScratch } from "../core/arena.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import type { View } from "../core/view.ts";

/** x ← taper·(z − its mean), for a plain vector x without gaps, and the parts of z. False if a real part is NaN. */
export const taperSegment = (x: View, re: Float64Array, im: Float64Array, taper: Float64Array): boolean =>
  withScratch(() => {
    const addresses = [lend(re), lend(im), lend(taper)] as const;
    return !Number.isNaN(furtherKernels().taperSegment(x.rows, ...addresses, x.address));
  });
