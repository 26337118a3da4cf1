import {
  isKey,
  isRecord,
  readList
} from "./chunk-ID3ED7RL.js";

// dist/production/elements/shared/choices.js
function readChoices(list, tag, name, identifier) {
  const taken = /* @__PURE__ */ new Set();
  return readList(list, {
    tag,
    name,
    expected: `a string or { ${identifier}, label }, with a ${identifier} of its own`,
    convert(item) {
      const { [identifier]: value, label, disabled } = isRecord(item) ? item : { [identifier]: item };
      if (!isKey(value) || taken.has(`${value}`))
        return void 0;
      taken.add(`${value}`);
      return { value: `${value}`, label: String(label ?? value), disabled: !!disabled };
    }
  });
}
function nextEnabled(choices, from, step) {
  const start = from < 0 && step < 0 ? 0 : from;
  for (let distance = 1; distance <= choices.length; distance++) {
    const choice = choices.at((start + step * distance) % choices.length);
    if (!choice.disabled)
      return choice;
  }
  return void 0;
}

export {
  readChoices,
  nextEnabled
};
