// How every public function checks its options.
export { checkOptions, withOwnLists } from "./check.ts";
export { asComplex, callback, finiteComplex, fraction, randomSeed } from "./kinds.ts";
export {
  anyText,
  anyValue,
  finiteNumber,
  listOf,
  narrowed,
  oneOf,
  required,
  such,
  trueOrFalse,
  wholeNumber,
} from "./rules.ts";
