/**
 * The mean of each value with the m on either side of it, round a circle of more than 2m. Each window is the end of
 * one block and the start of the next, so nothing is subtracted, and a small value beside a peak keeps its digits.
 */
export function circularMeans(values: Float64Array, m: number): Float64Array {
  const [n, width] = [values.length, 2 * m + 1];
  const at = (k: number): number => values[(k + n - m) % n];
  const means = new Float64Array(n);
  for (let block = 0; block < n; block += width) {
    for (let k = block + width - 1, tail = 0; k >= block; k--) {
      tail += at(k);
      if (k < n) means[k] = tail / width;
    }
    for (let k = block + 1, head = 0; k < Math.min(n, block + width); k++) {
      head += at(k + 2 * m);
      means[k] += head / width;
    }
  }
  return means;
}
