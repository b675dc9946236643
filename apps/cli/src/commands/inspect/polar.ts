// The ways to read two real columns as a size and an angle, and whether such a pair only repeats a complex column.
import { spellName } from "@argand/tables";
import type { ColumnProfile } from "./profile.ts";

/** What two columns would mean, and the expression that joins them so. */
export type Interpretation = readonly [meaning: string, expression: string];

const TO_DEGREES = { degrees: "", radians: " * 180 / pi", milliradians: " * 0.18 / pi" };
const TO_RADIANS = { degrees: " * pi / 180", radians: "", milliradians: " / 1000" };
export type AngleUnit = keyof typeof TO_DEGREES;

/** A little over 2π, for rounding. */
const TURN = 6.3;
/** No instrument spans more. */
const MOST_DECIBELS = 200;
/** Copies agree to the few digits that instruments print. */
const AGREEMENT = 2e-3;

export const largest = ({ min, max }: ColumnProfile): number => Math.max(-(min ?? 0), max ?? 0);
const span = ({ min, max }: ColumnProfile): number => (max ?? 0) - (min ?? 0);
const isWrapped = (angle: ColumnProfile): boolean =>
  largest(angle) <= 180 || ((angle.min ?? 0) >= 0 && largest(angle) <= 360);

/** The units that its name or else its range allows, the likeliest first. */
export function unitsOf(angle: ColumnProfile): AngleUnit[] {
  if (/deg|°/i.test(angle.name)) return ["degrees"];
  if (/(?<![a-z])m(?:illi)?rad/i.test(angle.name)) return ["milliradians"];
  if (/(?<![a-z])rad/i.test(angle.name)) return ["radians"];
  if (largest(angle) <= TURN) return ["radians"];
  // Induced polarisation is measured in milliradians, under this name.
  if (/^r?pha(?![a-z])/i.test(angle.name)) return ["milliradians", "degrees"];
  return isWrapped(angle) || largest(angle) > 1000 * Math.PI ? ["degrees"] : ["degrees", "milliradians"];
}

export const inDegrees = (angle: ColumnProfile, unit: AngleUnit): string =>
  spellName(angle.name) + TO_DEGREES[unit];

export const asDecibels = (size: ColumnProfile, angle: ColumnProfile, unit: AngleUnit): Interpretation => [
  `decibels and phase in ${unit}`,
  `db(${spellName(size.name)}, ${inDegrees(angle, unit)})`,
];

export const asMagnitude = (size: ColumnProfile, angle: ColumnProfile, unit: AngleUnit): Interpretation => [
  `magnitude and phase in ${unit}`,
  `polar(${spellName(size.name)}, ${spellName(angle.name)}${TO_RADIANS[unit]})`,
];

/** All that the ranges of two unnamed columns allow, the likeliest first. */
export function allowedByRanges(
  first: ColumnProfile,
  second: ColumnProfile,
  asParts: Interpretation,
): Interpretation[] {
  if (!isWrapped(second) && largest(second) > TURN) return [asParts];
  const unit = largest(second) <= TURN ? "radians" : "degrees";
  const isPositive = (first.min ?? 0) >= 0;
  const mayBeDecibels = largest(first) <= MOST_DECIBELS && largest(first) > 1;
  const polar = [
    ...(isPositive ? [asMagnitude(first, second, unit)] : []),
    ...(mayBeDecibels ? [asDecibels(first, second, unit)] : []),
  ];
  // Parts have like ranges, whereas an angle sweeps much of its circle whatever the size does.
  const isAngle = unit === "degrees" && span(second) > 60 && span(second) > 3 * span(first);
  return isAngle ? [...polar, asParts] : [asParts, ...polar];
}

/** Whether a column has the range of a complex column's modulus, or of its reciprocal, perhaps in decibels. */
export function repeatsModulus(column: ColumnProfile, whole: ColumnProfile): boolean {
  const [least, most] = [whole.min ?? 0, whole.max ?? 0];
  if (column === whole || whole.type !== "complex" || most <= least * (1 + AGREEMENT)) return false;
  const agrees = (low: number, high: number): boolean =>
    Math.abs(low - least) <= AGREEMENT * least && Math.abs(high - most) <= AGREEMENT * most;
  const [min, max] = [column.min ?? Number.NaN, column.max ?? Number.NaN];
  if (agrees(1 / max, 1 / min)) return true;
  return column.type === "real" && (agrees(min, max) || agrees(10 ** (min / 20), 10 ** (max / 20)));
}
