import { rotate } from "./rotation";

/** Applies `count` rotations to pairs of adjacent columns. Each is four numbers: the first column, c, Re s and Im s. */
// biome-ignore format: one operand a line
export function replayRotations(
  count: i32, log: i32,
  rows: i32, a: i32, down: i32, across: i32, conjugated: bool,
): void {
  for (let k = 0, p = log; k < count; k++, p += 32) {
    const x = a + i32(load<f64>(p)) * across;
    const sIm = conjugated ? -load<f64>(p, 24) : load<f64>(p, 24);
    rotate(rows, x, down, x + across, down, false, load<f64>(p, 8), load<f64>(p, 16), sIm);
  }
}
