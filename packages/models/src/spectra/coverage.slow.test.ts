import { expect, test } from "vitest";
import { seededRandom } from "../probability/random.ts";
import { spectrum } from "./spectrum.ts";

const [ROWS, RUNS] = [512, 60];

/** x and z are white, and yₜ = xₜ + xₜ₋₁/2 + noise. Each part has a variance of 1, and the noise's of 1/4. */
function simulate(seed, isReal) {
  const { normal } = seededRandom(seed);
  const part = () => Float64Array.from({ length: ROWS }, normal);
  const white = () => ({ re: part(), im: isReal ? new Float64Array(ROWS) : part() });
  const [x, e, z] = [white(), white(), white()];
  const filtered = (key) => x[key].map((value, t) => value + x[key].at(t - 1) / 2 + e[key][t] / 2);
  return { x, y: { re: filtered("re"), im: filtered("im") }, z };
}

const SETTINGS = [
  {},
  { segment: 128 },
  { overlap: 0.75, window: "blackman" },
  { method: "multitaper" },
  { method: "daniell", halfWidth: 5 },
  { method: "daniell", halfWidth: 5, window: "hann" },
];

test.each(SETTINGS.flatMap((options) => [false, true].map((isReal) => ({ options, isReal }))))(
  "intervals cover, and chance is exceeded, as often as they say: $options, real $isReal",
  ({ options, isReal }) => {
    const hits = { power: 0, gain: 0, phase: 0, coherence: 0, partial: 0 };
    let count = 0;
    for (let seed = 0; seed < RUNS; seed++) {
      const {
        frequency,
        series: [x],
        pairs: [linked, unrelated],
      } = spectrum(simulate(seed, isReal), options);
      for (const [k, f] of frequency.entries()) {
        const [re, im] = [1 + Math.cos(2 * Math.PI * f) / 2, -Math.sin(2 * Math.PI * f) / 2];
        const covers = (lower, truth, upper) => lower[k] <= truth && truth <= upper[k];
        hits.power += covers(x.lower, isReal && f % 0.5 === 0 ? 1 : 2, x.upper);
        hits.gain += covers(linked.gainLower, Math.hypot(re, im), linked.gainUpper);
        hits.phase += covers(linked.phaseLower, Math.atan2(im, re), linked.phaseUpper);
        hits.coherence += unrelated.coherence[k] <= unrelated.chanceCoherence[k];
        hits.partial += unrelated.partialCoherence[k] <= unrelated.chancePartialCoherence[k];
        count++;
      }
    }
    for (const [name, hit] of Object.entries(hits))
      expect(Math.abs(hit / count - 0.95), name).toBeLessThan(0.02);
  },
);
