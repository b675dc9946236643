// Octave's `save -text`.

/** A comment that gives a setting, such as `# name: z`, has as many words as a header might. */
export const isOctaveSetting = (line: string): boolean => /^\s*[#!%]+\s*[\w ]+:\s/.test(line);
