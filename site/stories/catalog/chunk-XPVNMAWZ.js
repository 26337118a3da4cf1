import {
  attempt,
  failures,
  flush,
  hold,
  rethrow,
  setBeforeWrite
} from "./chunk-2HPUOW45.js";

// dist/production/src/reactive/batch.js
var written = /* @__PURE__ */ new Map();
function remember(node) {
  const before = written.get(node);
  if (before)
    before.$_dH++;
  else
    written.set(node, { $_dt: node.$_dt, $_dv: node.$_dv, $_dH: 1 });
}
function forgiveRoundTrip(node, before) {
  if (node.$_dc)
    node.$_cl();
  const onlyWritten = node.$_dv - before.$_dv === before.$_dH;
  if (before.$_dH > 1 && onlyWritten && !node.$_Y(before.$_dt, node.$_dt)) {
    for (let link = node.$_dc; link; link = link.$_bw) {
      if (link.$_dv === before.$_dv)
        link.$_dv = node.$_dv;
    }
  }
}
function batch(work) {
  const from = failures.length;
  const outermost = hold(1) === 1;
  let result;
  if (outermost)
    setBeforeWrite(remember);
  attempt(() => result = work());
  if (outermost) {
    for (const [node, before] of written)
      attempt(() => forgiveRoundTrip(node, before));
    written.clear();
    setBeforeWrite(void 0);
  }
  hold(-1);
  attempt(flush);
  rethrow(from);
  return result;
}

export {
  batch
};
