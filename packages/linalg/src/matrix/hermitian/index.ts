export { type Eigh, type EighOptions, eigh } from "./eigh.ts";
