/** Truth values and dates in text, read as their typed twins are. */

export const MILLISECONDS_PER_DAY = 86_400_000;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
const DAY_FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})/,
  /^(?<day>\d\d?)[ -](?<month>[a-z]{3})[a-z]{0,6}[ -](?<year>\d{4})/i,
  /^(?<month>[a-z]{3})[a-z]{0,6} (?<day>\d\d?), (?<year>\d{4})/i,
];
const TIME = /^(?:[T ](\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:UTC|(Z|[+-]\d\d(?::?\d\d)?))?)?$/;

/** Whether the day or the month comes first in `03/04/2024`, the text does not say. */
export const isAmbiguousDate = (text: string): boolean => /^\s*\d\d?([/-])\d\d?\1\d{2,4}\b/.test(text);

const twoDigits = (value: string | number): string => String(value).padStart(2, "0");

/** Days since 1970. A time with no zone is taken as UTC. */
function dateValue(text: string): number | undefined {
  for (const form of DAY_FORMS) {
    const date = form.exec(text);
    const time = date && TIME.exec(text.slice(date[0].length));
    if (!date?.groups || !time) continue;
    const { year, month, day } = date.groups;
    const monthNumber = Number(month) || MONTHS.split(" ").indexOf(month.toLowerCase()) + 1;
    const iso = `${year}-${twoDigits(monthNumber)}-${twoDigits(day)}`;
    // The parser lets 31 February run over into March.
    if (new Date(iso).getUTCDate() !== Number(day)) return undefined;
    const zone = (time[3] ?? "Z").replace(/^[+-]\d\d$/, "$&:00");
    const moment = Date.parse(`${iso}T${twoDigits(time[1] ?? 0)}${time[2] ?? ":00"}${zone}`);
    return Number.isNaN(moment) ? undefined : moment / MILLISECONDS_PER_DAY;
  }
  return undefined;
}

export function wordValue(text: string): number | undefined {
  if (/^(?:true|false)$/i.test(text)) return text.length === "true".length ? 1 : 0;
  return /\d{4}/.test(text) ? dateValue(text) : undefined;
}
