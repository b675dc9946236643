const TOLERANCE = 1e-6;
/** These count work or are worded for people, so they may change. */
const FREE_FIELDS = new Set(["npasses", "warnings"]);

const isObject = (value) => typeof value === "object" && value !== null;

function largest(value) {
  if (isObject(value)) return Math.max(0, ...Object.values(value).map(largest));
  return typeof value === "number" ? Math.abs(value) : 0;
}

/** How an answer departs from a recorded one. It may add fields; numbers are compared to the largest in their list. */
export function changes(old, now, path, scale = largest(old)) {
  if (!isObject(old)) {
    const areNumbers = typeof old === "number" && typeof now === "number";
    const isSame = areNumbers ? Math.abs(now - old) <= TOLERANCE * scale : now === old;
    return isSame ? [] : [`${path} was ${old}, is ${now}`];
  }
  if (Array.isArray(old) && old.length !== now?.length)
    return [`${path} had ${old.length} entries, has ${now?.length}`];
  const sharedScale = Array.isArray(old) || "re" in old ? scale : undefined;
  return Object.keys(old)
    .filter((key) => !FREE_FIELDS.has(key))
    .flatMap((key) => changes(old[key], now?.[key], `${path}.${key}`, sharedScale));
}
