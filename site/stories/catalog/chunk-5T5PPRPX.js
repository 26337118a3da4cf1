import {
  Derived
} from "./chunk-4VNATZG7.js";
import {
  asBranch,
  jsx,
  readLive
} from "./chunk-2HPUOW45.js";

// dist/production/src/view/show.js
var Truth = class extends Derived {
  $_Y(a, b) {
    return a !== b;
  }
};
function Show({ condition, view, otherwise }) {
  const truth = new Truth(() => !!readLive(condition), true);
  return () => asBranch(truth.$_cg() ? view : otherwise);
}
function show(condition, view, otherwise) {
  return jsx(Show, { condition, view, otherwise });
}

export {
  show
};
