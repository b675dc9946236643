// Errors and warnings name options as fields, so that each face can spell them its own way: `maxit`, or `--maxit`.

/** An option that a message names. */
export interface Mention {
  readonly option: string;
  /** The value that is advised, as a command line would give it. */
  readonly value?: string | undefined;
  /** The library's own words. */
  readonly text: string;
  /** What the command line says in their place, if it has no flag for the option. */
  readonly withoutFlag?: string | undefined;
}

/** The words of an error or a warning. */
export type Phrase = string | readonly (string | Mention)[];

/** Names an option, with a value if it is advised: `covariance: "HAC"`, or `--covariance HAC`. */
export const option = (name: string, value?: string | number | readonly number[]): Mention => ({
  option: name,
  value: value?.toString(),
  text: value === undefined ? name : `${name}: ${JSON.stringify(value)}`,
});

/** Opens a sentence about an option at fault: "The option maxit of classo", or `--maxit`. */
export const theOption = (name: string, owner?: string): Mention => ({
  option: name,
  text: `The option ${name}${owner ? ` of ${owner}` : ""}`,
});

/** A template whose values may be mentions and other phrases. */
export const phrase = (words: TemplateStringsArray, ...values: (Phrase | Mention | number)[]): Phrase =>
  words.flatMap((word, k) => {
    const value = values[k] ?? [];
    return [word, typeof value === "number" ? String(value) : value].flat();
  });

/** A phrase as text, by default in the library's words. */
export const spell = (said: Phrase, word = (mention: Mention): string => mention.text): string =>
  [said]
    .flat()
    .map((part) => (typeof part === "object" ? word(part) : part))
    .join("");
