import {
  Builder,
  NODE,
  Owner,
  Place,
  Value,
  adopt,
  announce,
  asBranch,
  attach,
  attempt,
  beforeWrite,
  catchUp,
  clock,
  collect,
  detach,
  disown,
  dropUnread,
  enqueue,
  expose,
  failures,
  flush,
  hasUnclaimedJobs,
  hold,
  invalidate,
  jsx,
  mountRange,
  nesting,
  observer,
  onNodeRemoved,
  outside,
  owner,
  readOnly,
  readableFn,
  removeRange,
  resolve,
  rethrow,
  selfMounting,
  subscribableFn,
  track,
  within
} from "./chunk-2HPUOW45.js";

// dist/production/src/reactive/computed-context.js
function dependenciesOf(reader) {
  const found = /* @__PURE__ */ new Set();
  for (let link = reader.$_W && reader.$_V; link; link = link.$_bv) {
    found.add(link.$_cO.$_an);
    if (link === reader.$_W)
      break;
  }
  found.delete(void 0);
  return [...found];
}

// dist/production/src/reactive/kernel/derived.js
var MAX_EVALUATION_DEPTH = 200;
var evaluationDepth = 0;
var turning;
function needsCheck(node) {
  const flags = node.$_ar;
  if (flags & (2 | 4)) {
    node.$_ar |= 1024;
    return false;
  }
  return (flags & (1 | 64)) !== 0 || (flags & 8) !== 0 && node.$_w !== clock;
}
function beginCheck(node) {
  node.$_ar = node.$_ar & -2 | 2;
  node.$_w = clock;
  node.$_bt = nesting;
  return node.$_V;
}
function endCheck(node) {
  try {
    if (node.$_ar & (256 | 64))
      node.$_ds();
  } catch (error) {
    failures.push(error);
  }
  if ((node.$_ar & (512 | 1)) === 512)
    catchUp(node);
  if ((node.$_ar &= -771) & 1) {
    node.$_ar |= 1024;
    enqueue(node);
  }
}
var Derived = class extends Value {
  $_V;
  $_W;
  $_bJ;
  $_bZ;
  $_bu;
  $_E;
  $_ab;
  $_w = -1;
  /** How many flushes were on the stack when its check began. A write at the same count is its own. */
  $_bt = 0;
  /** During a check, the link to go back through. */
  $_dw;
  constructor(compute, pure) {
    super();
    this.$_ar = 16 | 64 | (pure ? 32 | 8 : 0);
    this.$_E = compute;
    adopt(this, owner);
  }
  $_bl() {
    const flags = this.$_ar;
    if (flags & 128 && this.$_bt === nesting) {
      this.$_ar |= 512;
      return void 0;
    }
    this.$_ar |= 1;
    if (!(flags & (32 | 2)))
      enqueue(this);
    return this.$_dc;
  }
  $_cx() {
    if (this.$_ar & 1)
      this.$_cl();
  }
  $_cK() {
    catchUp(this);
    this.$_ar &= -2;
  }
  /** Walks up through the stale computeds and evaluates them on the way back, in a loop. */
  $_cl() {
    if (!needsCheck(this))
      return;
    const stopAt = evaluationDepth > MAX_EVALUATION_DEPTH ? 0 : 256;
    let node = this;
    let link = beginCheck(node);
    for (; ; ) {
      if (!link || node.$_ar & stopAt) {
        endCheck(node);
        if (node === this)
          return;
        link = node.$_dw;
        node.$_dw = void 0;
        node = link.$_bA;
      } else if (link.$_cO.$_ar & 16 && needsCheck(link.$_cO)) {
        node = link.$_cO;
        node.$_dw = link;
        link = beginCheck(node);
        continue;
      }
      if (link.$_dv !== link.$_cO.$_dv)
        node.$_ar |= 256;
      link = link.$_bv;
    }
  }
  /** A dependency has changed. Rate limits replace this. */
  $_ds() {
    this.$_ak();
  }
  $_ak() {
    if (this.$_ab && outside(this.$_ab))
      this.dispose();
    if (this.$_ar & 4)
      return;
    let value;
    this.$_ar = this.$_ar & -2049 | 128;
    evaluationDepth++;
    try {
      value = collect(this, void 0, this.$_E);
    } finally {
      evaluationDepth--;
      this.$_ar &= -193;
      if (!this.$_V)
        this.dispose();
    }
    if (this.$_Y(this.$_dt, value))
      this.$_C(value);
  }
  $_C(value) {
    if (this.$_al && (this.$_ar & (8 | 4096)) !== 8)
      announce(this, "beforeChange", this.$_dt);
    beforeWrite?.(this);
    this.$_dt = value;
    if (this.$_ar & 1024)
      invalidate(this);
    else
      this.$_dv++;
    this.$_ar &= -1025;
    if (this.$_al)
      announce(this, "spectate", value);
  }
  /** Evaluates now, whatever the dependencies say. */
  $_at() {
    if (this.$_ar & (2 | 4))
      return;
    const from = failures.length;
    beginCheck(this);
    attempt(() => this.$_ak());
    endCheck(this);
    attempt(flush);
    rethrow(from);
  }
  $_bR() {
    if (needsCheck(this)) {
      const from = failures.length;
      const writerGetsErrors = nesting > 0 && !(this.$_ar & (8 | 64));
      this.$_cl();
      if (hasUnclaimedJobs())
        attempt(flush);
      if (!writerGetsErrors)
        rethrow(from);
    }
    return this.$_dt;
  }
  $_cg() {
    const flags = this.$_ar;
    if (flags & (1 | 2 | 4 | 8 | 64 | 2048))
      return this.$_ci(flags);
    track(this);
    return this.$_dt;
  }
  $_ci(flags) {
    if (flags & 128 && flags & 32 && this.$_bt === nesting) {
      throw Error("A 'pure' computed must not be called recursively");
    }
    try {
      this.$_bR();
      if (this.$_ar & 2048)
        this.$_at();
      return this.$_dt;
    } finally {
      if (!(this.$_ar & 4) && observer !== this)
        track(this);
    }
  }
  $_bY(event) {
    if (event === "change" || event === "beforeChange" && !(this.$_ar & 32)) {
      this.$_ar |= 4096;
      try {
        this.$_bR();
      } finally {
        this.$_ar &= -4097;
      }
    }
  }
  $_dF(watched) {
    if ((this.$_ar & (32 | 4)) !== 32)
      return;
    if (turning) {
      turning.push(this);
      return;
    }
    const nodes = turning = [this];
    for (const node of nodes) {
      node.$_ar ^= 8;
      for (let link = node.$_V; link; link = link.$_bv)
        (watched ? attach : detach)(link);
    }
    turning = void 0;
    for (let node; node = nodes.pop(); ) {
      if (node.$_al)
        announce(node, watched ? "awake" : "asleep", watched ? node.$_dt : void 0);
    }
  }
  dispose() {
    this.$_ar = this.$_ar & -65 | 4;
    this.$_E = this.$_ab = void 0;
    disown(this);
    dropUnread(this);
  }
};

// dist/production/src/reactive/computed.js
var computedFn = {
  __proto__: subscribableFn,
  ...readableFn,
  peek() {
    return this[NODE].$_bR();
  },
  dispose() {
    this[NODE].dispose();
  },
  isActive() {
    return !(this[NODE].$_ar & 4);
  },
  getDependencies() {
    return dependenciesOf(this[NODE]);
  },
  getDependenciesCount() {
    return dependenciesOf(this[NODE]).length;
  }
};
function create(definition, target, options, pure) {
  if (definition && typeof definition === "object")
    options = definition;
  const read = typeof definition === "function" ? definition : options?.read;
  if (typeof read !== "function")
    throw Error("Pass a function that returns the value of the ko.computed");
  const write = options?.write;
  target ||= options?.owner;
  pure ||= options?.pure;
  const node = new Derived(target ? read.bind(target) : read, pure);
  node.$_ab = options?.disposeWhen;
  if (!write)
    node.$_ar |= 8192;
  const self = expose(function() {
    if (!arguments.length)
      return node.$_cg();
    if (!write) {
      throw Error("Cannot write a value to a ko.computed unless you specify a 'write' option. If you wish to read the current value, don't pass any parameters.");
    }
    Reflect.apply(write, target, arguments);
    return this;
  }, node, computedFn);
  if (!pure && !options?.deferEvaluation)
    node.$_bR();
  return self;
}
var computed = /* @__PURE__ */ Object.assign(function(definition, target, options) {
  return create(definition, target, options);
}, { fn: computedFn });
var pureComputed = function(definition, target) {
  return create(definition, target, void 0, true);
};

// dist/production/src/reactive/arrays/match.js
function matchItems(before, after, start, beforeEnd, afterEnd) {
  const firstUnused = /* @__PURE__ */ new Map();
  const nextEqual = new Int32Array(beforeEnd - start);
  for (let index = beforeEnd; index-- > start; ) {
    nextEqual[index - start] = firstUnused.get(before[index]) ?? -1;
    firstUnused.set(before[index], index);
  }
  return after.slice(start, afterEnd).map((item) => {
    const index = firstUnused.get(item) ?? -1;
    if (index >= 0)
      firstUnused.set(item, nextEqual[index - start]);
    return index;
  });
}
function findUnmoved(origins) {
  const runEnds = [];
  const previous = new Int32Array(origins.length);
  origins.forEach((origin, position) => {
    if (origin < 0)
      return;
    let low = 0;
    for (let high = runEnds.length; low < high; ) {
      const middle = low + high >> 1;
      if (origins[runEnds[middle]] < origin)
        low = middle + 1;
      else
        high = middle;
    }
    previous[position] = low ? runEnds[low - 1] : -1;
    runEnds[low] = position;
  });
  const unmoved = new Uint8Array(origins.length);
  for (let position = runEnds.at(-1) ?? -1; position >= 0; position = previous[position])
    unmoved[position] = 1;
  return unmoved;
}

// dist/production/src/view/rows.js
function readItems(list) {
  const items = resolve(list) ?? [];
  if (typeof items !== "object" || !(Symbol.iterator in items)) {
    throw TypeError(`elko: each needs an array or another iterable, not ${typeof items}`);
  }
  return [...items];
}
function describeRow({ row, key }, item, index, values) {
  return row(
    key ? readOnly(values.$_aZ = new Value(item), "a row's item") : item,
    // Most rows take no index, and then need not keep one up to date.
    row.length === 1 ? void 0 : readOnly(values.$_aM = new Value(index), "a row's index")
  );
}

// dist/production/src/dom/move.js
function moveRange(first, last, before) {
  const parent = before.parentNode;
  const canKeepState = parent.moveBefore && parent.isConnected;
  for (let node = first; node; ) {
    const next = node === last ? null : node.nextSibling;
    if (canKeepState)
      parent.moveBefore(node, before);
    else
      parent.insertBefore(node, before);
    node = next;
  }
}
function noteFocus(node) {
  const root = node.getRootNode();
  const outer = root.activeElement;
  let focused = outer;
  while (focused?.shadowRoot?.activeElement)
    focused = focused.shadowRoot.activeElement;
  return () => {
    if (focused?.isConnected && root.activeElement !== outer)
      focused.focus({ preventScroll: true });
  };
}

// dist/production/src/dom/list.js
var FALLBACK = {};
var Row = class extends Owner {
  $_aq;
  $_ao;
  $_aZ;
  $_aM;
};
function disposeRow(row) {
  row.dispose();
}
var List = class extends Builder {
  $_bL;
  /** Only for the first build. */
  $_bV;
  $_aj;
  $_cw = [];
  $_ba = [];
  constructor(params, place, owner2) {
    super(owner2);
    this.$_bL = params;
    this.$_bV = place;
  }
  $_s() {
    const from = failures.length;
    const { list, key, fallback } = this.$_bL;
    const place = this.$_bV;
    this.$_y();
    place?.$_cT?.();
    try {
      let items = collect(this, this, readItems, list);
      const keyOf = typeof key === "string" ? (item) => item[key] : key;
      let keys = keyOf ? items.map((item) => keyOf(item)) : items;
      if (!items.length && fallback != null)
        items = keys = [FALLBACK];
      if (place)
        this.$_cw = items.map((item, index) => this.$_L(item, index, place));
      else if (this.$_aj.parentNode)
        this.$_ds(items, keys);
      this.$_ba = keys;
    } finally {
      this.$_bV = void 0;
      if (place)
        this.$_aj = place.$_z();
    }
    if (this.$_ar & 4)
      this.$_cw.forEach((row) => attempt(disposeRow, row));
    rethrow(from);
  }
  /** A row that throws stays in the list, empty, so that the others and later updates are right. */
  $_L(item, index, place) {
    const params = this.$_bL;
    const row = new Row();
    row.$_bJ = this;
    const create2 = () => item === FALLBACK ? asBranch(params.fallback) : describeRow(params, item, index, row);
    try {
      mountRange(within(void 0, row, create2), place, row, row);
    } catch (error) {
      failures.push(error);
      row.$_y();
      row.$_aq = place.$_bD();
      row.$_ao = place.$_z();
    }
    return row;
  }
  $_ds(items, keys) {
    const { $_cw: oldRows, $_ba: oldKeys } = this;
    let start = 0;
    let oldEnd = oldRows.length;
    let end = keys.length;
    while (start < oldEnd && start < end && oldKeys[start] === keys[start])
      start++;
    while (start < oldEnd && start < end && oldKeys[oldEnd - 1] === keys[end - 1]) {
      oldEnd--;
      end--;
    }
    const origins = matchItems(oldKeys, keys, start, oldEnd, end);
    const middle = origins.map((origin) => oldRows[origin]);
    const tail = oldRows.slice(oldEnd);
    const kept = new Set(middle);
    this.$_co(oldRows.slice(start, oldEnd).filter((row) => !kept.has(row)));
    const unmoved = findUnmoved(origins);
    const successors = [];
    let restoreFocus;
    for (let position = middle.length, next = tail[0]?.$_aq ?? this.$_aj; position--; ) {
      const row = middle[position];
      successors[position] = next;
      if (row) {
        if (!unmoved[position]) {
          restoreFocus ??= noteFocus(next);
          moveRange(row.$_aq, row.$_ao, next);
        }
        next = row.$_aq;
      }
    }
    restoreFocus?.();
    const place = new Place(this.$_aj.parentNode, null);
    const created = middle.map((row, position) => {
      place.$_o = successors[position];
      return row ?? this.$_L(items[start + position], start + position, place);
    });
    this.$_cw = oldRows.slice(0, start).concat(created, tail);
    if (this.$_bL.key || this.$_bL.row.length !== 1)
      this.$_cq(items);
  }
  /** All at once, so that no row sees a new item with an old index. The flush that runs the list goes on to them. */
  $_cq(items) {
    hold(1);
    this.$_cw.forEach((row, index) => {
      if (row.$_aZ && row.$_aZ.$_dt !== items[index])
        row.$_aZ.$_dG(items[index]);
      if (row.$_aM && row.$_aM.$_dt !== index)
        row.$_aM.$_dG(index);
    });
    hold(-1);
  }
  $_co(rows) {
    const end = this.$_aj;
    const parent = end.parentNode;
    for (const row of rows)
      attempt(disposeRow, row);
    const fillsParent = rows[0]?.$_aq === parent.firstChild && end === parent.lastChild;
    if (fillsParent && rows.length === this.$_cw.length && !onNodeRemoved)
      parent.replaceChildren(end);
    else
      for (const row of rows)
        removeRange(row);
  }
  dispose() {
    const from = failures.length;
    for (const row of this.$_cw)
      attempt(disposeRow, row);
    attempt(() => super.dispose());
    rethrow(from);
  }
};

// dist/production/src/dom/each.js
var Each = /* @__PURE__ */ selfMounting("each", (params, place, owner2) => new List(params, place, owner2).$_cS());
function each(list, row, options) {
  if (typeof row !== "function")
    throw TypeError("elko: each needs a function that describes a row");
  return jsx(Each, { ...options, list, row });
}

export {
  matchItems,
  findUnmoved,
  Derived,
  computed,
  pureComputed,
  each
};
