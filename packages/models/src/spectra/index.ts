export { spectrum } from "./spectrum.ts";
export type { PairSpectrum, SeriesSpectrum, Spectrum, SpectrumOptions } from "./types.ts";
