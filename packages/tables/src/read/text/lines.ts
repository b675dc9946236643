/** Gathers pieces of text into whole lines, whatever their line ends. */

import { formatCount } from "../../print/text.ts";
import { LONGEST_LINE } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { lineError, notText } from "./errors.ts";
import { fieldCutter } from "./fields.ts";
import { afterLines, countOf } from "./split.ts";

export class LineBuffer {
  /** Whole lines, each ending in a line feed. */
  text = "";
  /** The number in the file of the first line of `text`. */
  firstLine: number;
  /** The number of lines in `text`. */
  count = 0;
  private readonly settings: Settings;
  private readonly cut: ((lines: string) => string) | undefined;
  private unfinished = "";
  /** Carriage returns that a line feed may yet follow. */
  private returns = "";

  constructor(settings: Settings, firstLine = 1) {
    this.settings = settings;
    this.firstLine = firstLine;
    this.cut = settings.fields === undefined ? undefined : fieldCutter(settings.fields, settings);
  }

  add(piece: string, last: boolean): void {
    const { skip = 0 } = this.settings;
    if (piece.includes("\0")) throw notText(this.settings);
    const text = this.withLineFeeds(piece, last);
    const end = text.lastIndexOf("\n") + 1;
    const longest = this.unfinished.length + (end > 0 ? text.indexOf("\n") : text.length);
    if (longest > LONGEST_LINE) {
      const fault = `is longer than ${formatCount(LONGEST_LINE)} characters, which is the limit.`;
      throw lineError(this.firstLine + this.count, this.settings, fault, "limit");
    }
    if (end > 0) {
      const whole = this.unfinished + text.slice(0, end);
      const atStart = this.firstLine === 1 && this.count === 0;
      const lines = atStart ? whole.replace(/^\ufeff+/, "") : whole;
      this.text += this.cut?.(lines) ?? lines;
      this.count += countOf(text, "\n");
      this.unfinished = "";
    }
    this.unfinished += text.slice(end);
    // DOS ends a file with Ctrl-Z.
    if (last && this.unfinished !== "" && this.unfinished !== "\x1a") this.add("\n", true);
    if (this.firstLine <= skip) this.drop(Math.min(this.count, skip + 1 - this.firstLine));
  }

  drop(lines: number): void {
    this.text = lines >= this.count ? "" : this.text.slice(afterLines(this.text, lines));
    this.firstLine += lines;
    this.count = Math.max(0, this.count - lines);
  }

  /** CR CR LF is one line end: it is CR LF written through a stream that converts LF. */
  private withLineFeeds(piece: string, last: boolean): string {
    const text = this.returns + piece;
    if (!text.includes("\r")) return text;
    this.returns = last ? "" : (/\r\r?$/.exec(text.slice(-2))?.[0] ?? "");
    return text.slice(0, text.length - this.returns.length).replace(/\r(?:\r?\n)?/g, "\n");
  }
}
