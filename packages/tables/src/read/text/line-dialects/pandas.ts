/** A row index has no name, or the one that pandas gives it on reading it back, or `#`. */
export const isIndexName = (name: string): boolean => /^(?:Unnamed: 0|#)?$/.test(name);

/** A missing value that is alone in its row is written as "". */
export const withLoneGapsAsNa = (text: string): string => text.replace(/^""$/gm, "NA");
