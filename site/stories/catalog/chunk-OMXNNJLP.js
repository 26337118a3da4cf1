import {
  findUnmoved,
  matchItems
} from "./chunk-4VNATZG7.js";
import {
  Source,
  Value,
  isObservable,
  nodeOf,
  observableFn,
  observableOf,
  outside
} from "./chunk-2HPUOW45.js";

// dist/production/src/reactive/arrays/diff.js
var MAX_TABLE_CELLS = 2e6;
function linkMoves(changes) {
  const deleted = changes.filter((change) => change.status === "deleted");
  const added = changes.filter((change) => change.status === "added");
  if (deleted.length && added.length) {
    const valuesOf = (list) => list.map((change) => change.value);
    matchItems(valuesOf(deleted), valuesOf(added), 0, deleted.length, added.length).forEach((origin, position) => {
      if (origin >= 0) {
        added[position].moved = deleted[origin].index;
        deleted[origin].moved = added[position].index;
      }
    });
  }
  return changes;
}
function describeSplice(start, deleted, added) {
  const changes = [];
  for (let offset = 0; offset < deleted.length || offset < added.length; offset++) {
    if (offset < deleted.length)
      changes.push({ status: "deleted", value: deleted[offset], index: start + offset });
    if (offset < added.length)
      changes.push({ status: "added", value: added[offset], index: start + offset });
  }
  return linkMoves(changes);
}
function diffByTable(before, after, start, lead) {
  const grew = before.length < after.length;
  const [short, long] = grew ? [before, after] : [after, before];
  const width = lead + 2;
  const costs = new Float32Array((short.length - start + 1) * width);
  const cell = (row, column) => (row - start) * width + column - row + 1;
  const cost = (row, column) => row < start || column < start || column < row - 1 || column > row + lead ? Infinity : costs[cell(row, column)];
  for (let row = start; row <= short.length; row++) {
    for (let column = Math.max(start, row - 1); column <= Math.min(long.length, row + lead); column++) {
      costs[cell(row, column)] = row === start || column === start ? row + column - 2 * start : short[row - 1] === long[column - 1] ? cost(row - 1, column - 1) : Math.min(cost(row - 1, column), cost(row, column - 1)) + 1;
    }
  }
  const changes = [];
  for (let row = short.length, column = long.length; row > start || column > start; ) {
    const cheaper = cost(row, column) - 1;
    if (cost(row, column - 1) === cheaper) {
      changes.push({ status: grew ? "added" : "deleted", value: long[--column], index: column });
    } else if (cost(row - 1, column) === cheaper) {
      changes.push({ status: grew ? "deleted" : "added", value: short[--row], index: row });
    } else {
      row--;
      column--;
    }
  }
  return changes.reverse();
}
function diffByIdentity(before, after, start) {
  const origins = matchItems(before, after, start, before.length, after.length);
  const unmoved = findUnmoved(origins);
  const changes = [];
  let next = start;
  const deleteUpTo = (end) => {
    for (; next < end; next++)
      changes.push({ status: "deleted", value: before[next], index: next });
    next++;
  };
  origins.forEach((origin, position) => {
    if (unmoved[position])
      deleteUpTo(origin);
    else
      changes.push({ status: "added", value: after[start + position], index: start + position });
  });
  deleteUpTo(before.length);
  return changes;
}
function diffArrays(before, after) {
  const shorter = Math.min(before.length, after.length);
  const lead = Math.abs(before.length - after.length) || 1;
  let start = 0;
  while (start < shorter && before[start] === after[start])
    start++;
  const fits = (shorter - start + 1) * (lead + 2) <= MAX_TABLE_CELLS;
  const changes = fits ? diffByTable(before, after, start, lead) : diffByIdentity(before, after, start);
  return linkMoves(changes.reverse()).reverse();
}

// dist/production/src/reactive/arrays/track-changes.js
function itemsOf(value) {
  return [].concat(value || []);
}
var ChangeTracker = class extends Source {
  $_dk;
  $_bb = [];
  $_de = [];
  /** How many changes the next notification covers. */
  $_bS = 0;
  /** The first of those changes, if it was a splice. */
  $_cR;
  constructor(target) {
    super();
    this.$_dk = target;
  }
  $_dF(watched) {
    for (const subscription of this.$_de)
      subscription.dispose();
    this.$_de = watched ? outside(() => [
      this.$_dk.subscribe(() => this.$_cr()),
      this.$_dk.subscribe(() => this.$_bS++, void 0, "spectate")
    ]) : [];
    this.$_bb = watched ? itemsOf(this.$_dk.peek()) : [];
    this.$_bS = 0;
    this.$_cR = void 0;
  }
  $_cr() {
    const { $_bb: known, $_cR: splice2 } = this;
    const current = this.$_dk.peek();
    let changes;
    if (splice2 && this.$_bS === 1 && known.length - splice2.$_U + splice2.$_d.length === current.length) {
      const deleted = known.splice(splice2.$_cS, splice2.$_U, ...splice2.$_d);
      changes = describeSplice(splice2.$_cS, deleted, splice2.$_d);
    } else {
      changes = diffArrays(known, this.$_bb = itemsOf(current));
    }
    this.$_bS = 0;
    this.$_cR = void 0;
    if (changes.length)
      this.$_dk.notifySubscribers(changes, "arrayChange");
  }
};
function trackChanges(target) {
  const events = nodeOf(target).$_al ??= /* @__PURE__ */ new Map();
  if (!(events.get("arrayChange") instanceof ChangeTracker))
    events.set("arrayChange", new ChangeTracker(target));
}
function noteSplice(target, start, deleteCount, added) {
  const tracker = nodeOf(target).$_al?.get("arrayChange");
  if (tracker?.$_dc && !tracker.$_bS)
    tracker.$_cR = { $_cS: start, $_U: deleteCount, $_d: added };
}

// dist/production/src/reactive/arrays/observable-array.js
function toPredicate(selector) {
  return typeof selector === "function" && !isObservable(selector) ? selector : (item) => item === selector;
}
function mutate(list, change) {
  const items = list.peek();
  list.valueWillMutate();
  const result = change(items);
  list.valueHasMutated();
  return result;
}
function splice(list, start, deleteCount, added) {
  return mutate(list, (items) => {
    const offset = Math.trunc(start) || 0;
    const index = offset < 0 ? Math.max(items.length + offset, 0) : Math.min(offset, items.length);
    const deleted = items.splice(index, deleteCount, ...added);
    noteSplice(list, index, deleted.length, added);
    return deleted;
  });
}
function insert(list, start, added) {
  const length = list.peek().length + added.length;
  splice(list, start, 0, added);
  return length;
}
var methods = {
  __proto__: observableFn,
  subscribe(...values) {
    if (values[2] === "arrayChange")
      trackChanges(this);
    return observableFn.subscribe.apply(this, values);
  },
  indexOf(item) {
    return this().indexOf(item);
  },
  slice(start, end) {
    return this().slice(start, end);
  },
  sorted(compare) {
    return this().slice().sort(compare);
  },
  reversed() {
    return this().slice().reverse();
  },
  push(...items) {
    return insert(this, Infinity, items);
  },
  unshift(...items) {
    return insert(this, 0, items);
  },
  pop() {
    return splice(this, -1, 1, [])[0];
  },
  shift() {
    return splice(this, 0, 1, [])[0];
  },
  splice(...values) {
    return splice(this, values[0], values.length === 1 ? Infinity : values[1], values.slice(2));
  },
  sort(compare) {
    mutate(this, (items) => items.sort(compare));
    return this;
  },
  reverse() {
    mutate(this, (items) => items.reverse());
    return this;
  },
  replace(item, replacement) {
    const index = this.peek().indexOf(item);
    if (index >= 0)
      mutate(this, (items) => items[index] = replacement);
  },
  remove(selector) {
    const matches = toPredicate(selector);
    const items = this.peek();
    const kept = [];
    const removed = [];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const matched = matches(item);
      if (matched && !Object.is(items[index], item))
        throw Error("Array modified during remove; cannot remove item");
      (matched ? removed : kept).push(item);
    }
    if (removed.length) {
      mutate(this, () => {
        kept.forEach((item, index) => items[index] = item);
        items.length = kept.length;
      });
    }
    return removed;
  },
  removeAll(items) {
    if (items === void 0)
      return splice(this, 0, Infinity, []);
    const unwanted = new Set(items || []);
    return this.remove((item) => unwanted.has(item));
  },
  destroy(selector) {
    const matches = toPredicate(selector);
    mutate(this, (items) => {
      for (const item of items)
        if (matches(item))
          Object(item)["_destroy"] = true;
    });
  },
  destroyAll(items) {
    if (items !== void 0 && !items)
      return [];
    return this.destroy((item) => !items || items.includes(item));
  }
};
var observableArray = /* @__PURE__ */ Object.assign(function(items) {
  items ||= [];
  if (typeof items !== "object" || !("length" in items)) {
    throw Error("The argument passed when initializing an observable array must be an array, or null, or undefined.");
  }
  return observableOf(new Value(items), methods);
}, { fn: methods });

export {
  observableArray
};
