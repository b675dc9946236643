// The habits of particular tools, a file for each. Those that shape the top of a file are listed here; the others
// concern one line or cell, and are called where that is read.

import type { Dialect } from "../heading.ts";
import { logger } from "./logger.ts";
import { settingsList } from "./settings-list.ts";
import { spectrumAnalyser } from "./spectrum-analyser.ts";
import { twoLevels } from "./two-levels.ts";

/** They are tried in order, each on the rows that those before it have left. */
export const DIALECTS: readonly Dialect[] = [spectrumAnalyser, settingsList, logger, twoLevels];
