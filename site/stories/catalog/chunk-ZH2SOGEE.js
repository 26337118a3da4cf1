import {
  jsx
} from "./chunk-2HPUOW45.js";

// dist/production/elements/shared/icon.js
function Icon({ path }) {
  return jsx("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true", children: jsx("path", { d: path }) });
}

export {
  Icon
};
