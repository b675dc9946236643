export { cnls } from "./cnls.ts";
export type {
  CnlsFit,
  CnlsFunctionOptions,
  CnlsOptions,
  Minimum,
  ModelFunction,
  SavedCnls,
} from "./types.ts";
