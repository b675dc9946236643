/** The constants of a floating-point format. */
export interface Machine {
  /** The unit roundoff: half the spacing of numbers just above 1. */
  readonly epsilon: number;
  /** The least normal number. Its reciprocal does not overflow. */
  readonly safeMinimum: number;
  /** The largest finite number. */
  readonly overflow: number;
}

export const EPSILON = 2 ** -53;
export const SAFE_MINIMUM = 2.2250738585072014e-308;

export const DOUBLE: Machine = { epsilon: EPSILON, safeMinimum: SAFE_MINIMUM, overflow: Number.MAX_VALUE };
export const SINGLE: Machine = { epsilon: 2 ** -24, safeMinimum: 2 ** -126, overflow: 3.4028234663852886e38 };

/** The power of two within a factor of two of |x|, kept normal so that it and its reciprocal scale exactly. */
export function powerOfTwoNear(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return 1;
  return 2 ** Math.min(Math.max(Math.floor(Math.log2(Math.abs(x))), -1022), 1022);
}
