// A report's contents. All its strings are plain text.

/** Stands for a part that does not apply, and is left out. */
export type Optional<Part> = Part | false | null | undefined;

export interface Column {
  readonly heading: string;
  /** A heading that it shares with its neighbours. */
  readonly group?: string;
  /** Null continues the cell above. */
  readonly cells: readonly (string | null)[];
  /** Text stands at the left, and numbers at their decimal points. */
  readonly isText?: boolean;
}

export interface Table {
  readonly title: string;
  /** The first names the rows. */
  readonly columns: readonly Optional<Column>[];
  readonly notes?: readonly Optional<string>[];
}

export interface Report {
  /** What was analysed: a formula, or the names of some series. */
  readonly subject: string | null;
  /** Short paragraphs on what was found. */
  readonly findings: readonly Optional<string>[];
  /** The failed check behind a warning, by the warning's text. */
  readonly failures?: ReadonlyMap<string, string> | undefined;
  /** The plot beside the findings. By default the catalogue's most useful. */
  readonly lead?: string;
  /** What was asked for comes first. */
  readonly results: readonly Optional<Table>[];
  readonly diagnostics?: readonly Optional<Table>[];
  /** The plots of the catalogue that would say nothing of this result. */
  readonly idlePlots?: readonly string[];
  /** Null if nothing was drawn at random. */
  readonly seed: number | null;
}
