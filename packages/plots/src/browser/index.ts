// The single-file build: all but the LAPACK routines, and what a notebook needs to display results.
export * from "@argand/linalg";
export * from "@argand/models";
export * from "../index.ts";
export { type FlatRow, flatRows } from "./flat-rows.ts";
export { show } from "./show.ts";
