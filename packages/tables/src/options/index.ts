// How every public function checks its options.
export { checkOptions, withOwnLists } from "./check.ts";
export { asComplex, callback, finiteComplex, fraction } from "./kinds.ts";
