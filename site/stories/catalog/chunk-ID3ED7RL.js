// dist/production/elements/shared/input.js
function isRecord(value) {
  return typeof value === "object" && value !== null;
}
function isKey(value) {
  return typeof value === "string" || typeof value === "number";
}
function describe(value) {
  if (typeof value === "string")
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}\u2026` : value);
  if (typeof value === "function")
    return "a function";
  return Array.isArray(value) ? "an array" : isRecord(value) ? "an object" : String(value);
}
function warn(tag, problem) {
  console.warn(`elko: <${tag}> ${problem}`);
}
function readList(list, { tag, name, expected, convert }) {
  if (!Array.isArray(list)) {
    if (list != null)
      warn(tag, `cannot use ${describe(list)} for ${name}: expected an array`);
    return [];
  }
  const converted = Array.from(list, convert);
  const bad = converted.indexOf(void 0);
  if (bad >= 0)
    warn(tag, `cannot use ${describe(list[bad])} for ${name}[${bad}]: expected ${expected}`);
  return converted.filter((item) => item !== void 0);
}

export {
  isRecord,
  isKey,
  describe,
  warn,
  readList
};
