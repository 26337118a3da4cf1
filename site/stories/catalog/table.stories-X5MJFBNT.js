import {
  fold,
  matcher,
  withCount
} from "./chunk-HEOSCXQR.js";
import {
  logicalKey
} from "./chunk-FJNY6HOQ.js";
import {
  Icon
} from "./chunk-ZH2SOGEE.js";
import {
  describe,
  isKey,
  isRecord,
  readList,
  warn
} from "./chunk-ID3ED7RL.js";
import {
  theme
} from "./chunk-HBPHABQB.js";
import {
  batch
} from "./chunk-XPVNMAWZ.js";
import {
  show
} from "./chunk-5T5PPRPX.js";
import {
  command,
  event
} from "./chunk-XK3KTTZX.js";
import {
  each,
  pureComputed
} from "./chunk-4VNATZG7.js";
import {
  Fragment,
  boolean,
  css,
  defineElement,
  json,
  jsx,
  meta,
  observable,
  onDispose,
  onMount,
  oneOf,
  string
} from "./chunk-2HPUOW45.js";

// dist/production/elements/table/params.js
var params = {
  /** The columns, or just their keys. Without any, each member of the first row is one. */
  columns: json([]),
  /** The data, one object for each row. It is never changed; set it again to show a change. */
  rows: json([]),
  /** The member that is a row's key. A row without it has its index in `rows` as its key. */
  rowKey: string("id"),
  /** The key of the column to sort by, or the empty string for the order of `rows`. */
  sortBy: string("", { notify: true }),
  /** The direction of the sort. */
  sortDirection: oneOf(["ascending", "descending"], "ascending", { notify: true }),
  /** Shows only the rows that hold every word of this text. */
  filter: string("", { notify: true }),
  /** Shows a search field for `filter`. */
  filterable: boolean(),
  /** How many rows can be selected. `multiple` adds a column of checkboxes. */
  selectionMode: oneOf(["none", "single", "multiple"], "single"),
  /** The keys of the selected rows, including any that the filter hides. */
  selected: json([], { notify: true }),
  /** The accessible name of the grid. */
  label: string("Table"),
  /** The name and placeholder of the search field. */
  filterLabel: string("Filter"),
  /** Shown when there are no rows, or none match. */
  emptyLabel: string("No rows"),
  /** The accessible name of each row's checkbox. */
  selectRowLabel: string("Select row"),
  /** The accessible name of the checkbox in the header. */
  selectAllLabel: string("Select all rows"),
  /** Tells a screen reader how many rows match the filter, which replaces `{count}`. */
  countLabel: string("Rows: {count}"),
  /** Scrolls to the row at this position, from 0, as the rows are sorted and filtered. */
  scrollToRow: command(),
  /** Scrolls to the row with this key, unless the filter hides it. */
  scrollToKey: command(),
  /** Selects the rows with these keys, and no others. */
  select: command(),
  /** Adds every row that matches the filter to the selection. */
  selectAll: command(),
  /** Selects no rows. */
  clearSelection: command(),
  /** The user pressed Enter on a row, or double-clicked it. */
  rowActivated: event()
};

// dist/production/elements/table/viewport.js
var OVERSCAN = 8;
var LEAST_ROWS = 40;
var TALLEST = 8e6;
var Viewport = class {
  start;
  end;
  /** Where the row at `start` is drawn, in pixels from the top of the body. */
  top;
  #count;
  #rowHeight = observable(40);
  /** The height below the header. */
  #height = observable(0);
  #scrollTop = observable(0);
  #scroller;
  #header;
  /** A row to scroll to once the table has a size. */
  #wanted;
  constructor(count) {
    this.#count = count;
    const size = pureComputed(() => Math.max(LEAST_ROWS, this.rowsPerPage() + 2 * OVERSCAN));
    this.start = pureComputed(() => {
      const first = Math.floor(this.#offset() / this.#rowHeight());
      return Math.max(0, Math.min(first - OVERSCAN, count() - size()));
    });
    this.end = pureComputed(() => Math.min(count(), this.start() + size()));
    this.top = pureComputed(() => Math.round(this.start() * this.#rowHeight() - this.#offset() + this.#scrollTop()));
  }
  attach(scroller, header) {
    this.#scroller = scroller;
    this.#header = header;
    const observer = new ResizeObserver(() => {
      if (this.#wanted === void 0)
        this.measure();
      else
        this.scrollTo(this.#wanted);
    });
    observer.observe(scroller);
    observer.observe(header);
    onDispose(() => observer.disconnect());
  }
  rowsPerPage() {
    return Math.max(1, Math.floor(this.#height() / this.#rowHeight()));
  }
  /** Returns whether the table has a size. */
  measure() {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight)
      return false;
    const rowHeight = parseFloat(getComputedStyle(this.#header).height) || this.#rowHeight();
    batch(() => {
      this.#rowHeight(rowHeight);
      this.#height(scroller.clientHeight - rowHeight);
      this.#scrollTop(scroller.scrollTop);
    });
    return true;
  }
  /** Puts a row at the top, now or when the table is first shown. */
  scrollTo(index) {
    this.#wanted = this.measure() ? void 0 : index;
    if (this.#wanted === void 0)
      this.#moveTo(index * this.#rowHeight(), Math.floor);
  }
  /** Scrolls as little as brings a row into view. */
  reveal(index) {
    if (!this.measure())
      return;
    const top = index * this.#rowHeight();
    const least = top + this.#rowHeight() - this.#height();
    const offset = this.#offset();
    if (offset > top)
      this.#moveTo(top, Math.floor);
    else if (offset < least)
      this.#moveTo(least, Math.ceil);
  }
  #moveTo(offset, round) {
    this.#scroller.scrollTop = round(offset / this.#scale());
    this.measure();
  }
  /** How far down the rows the view is, in pixels. */
  #offset() {
    return this.#scrollTop() * this.#scale();
  }
  #scale() {
    const total = this.#count() * this.#rowHeight();
    return total > TALLEST ? (total - this.#height()) / (TALLEST - this.#height()) : 1;
  }
};

// dist/production/elements/table/styles.js
var styles = css`
  :host {
    --_row: var(--elko-table-row-height, 2.5em);
    position: relative; display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  [part=filter] {
    width: min(18em, 100%); height: 2.5em; margin: 0 0 0.6em; padding: 0 0.75em; appearance: none; font: inherit;
    border: 1px solid var(--_field-border); border-radius: var(--_radius);
  }
  [part=filter], [role=grid], [part=empty] { background: var(--_background); color: var(--_color) }
  /* The maximum bounds an element that has no height of its own, and the minimum fills one that has. */
  [role=grid] {
    grid-row: 2; max-height: 28em; min-height: 100%; overflow: auto; overflow-anchor: none; isolation: isolate;
    scroll-padding-top: var(--_row); border: 1px solid var(--_border); border-radius: var(--_radius);
  }
  [role=rowgroup] { min-width: var(--_width) }
  .head { position: sticky; top: 0; z-index: 1 }
  .body { position: relative; height: min(var(--_count) * var(--_row), ${TALLEST}px); overflow: clip }
  [role=row] { display: grid; grid-template-columns: var(--_tracks); height: var(--_row) }
  [role=row] { border-block-end: 1px solid var(--_border) }
  .body > [role=row] { position: relative; top: var(--_top) }
  .body > [role=row]:last-child { border-color: transparent }
  /* The row that holds the tab stop while it is out of view. */
  .body > .apart[role=row] { position: absolute; width: 100%; opacity: 0; pointer-events: none }
  [part=header] { background: var(--_hover); font-weight: 600; user-select: none; -webkit-user-select: none }
  [aria-selected=false]:hover { background: var(--_hover) }
  [aria-selected=true] { background: var(--_selected) }
  [aria-selected=true]::before {
    content: ''; position: absolute; inset-block: 0; border-inline-start: 3px solid var(--_accent);
  }
  [aria-colindex] { display: flex; align-items: center; gap: 0.3em; min-width: 0; min-height: 0; padding: 0 0.75em }
  .text { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; unicode-bidi: plaintext }
  .center { justify-content: center }
  .end { flex-direction: row-reverse; font-variant-numeric: tabular-nums }
  .check { justify-content: center; padding: 0 }
  .check input { width: 1em; height: 1em; margin: 0; font: inherit; accent-color: var(--_accent) }
  .sortable { cursor: pointer }
  [role=columnheader] > .icon { visibility: hidden; color: var(--_muted); font-size: 0.85em }
  .sortable:is(:hover, :focus-visible) > .icon { visibility: visible }
  [aria-sort$=ending] > .icon { visibility: visible; color: var(--_accent) }
  [aria-sort=descending] > .icon { rotate: 180deg }
  [part=empty] {
    grid-row: 3; padding: 2em 1em; border: 1px solid var(--_border); border-radius: var(--_radius);
    color: var(--_muted); text-align: center;
  }
  .empty { border-block-end: 0; border-end-start-radius: 0; border-end-end-radius: 0 }
  .empty:not([hidden]) + [part=empty] { border-block-start: 0; border-start-start-radius: 0; border-start-end-radius: 0 }
`;

// dist/production/elements/table/columns.js
function valueOf(row, key) {
  return row[key];
}
function plainText(value) {
  if (value instanceof Date)
    return isNaN(+value) ? "" : value.toLocaleDateString();
  if (Array.isArray(value))
    return value.map(plainText).join(", ");
  const lacksText = isRecord(value) && (typeof value.toString !== "function" || value.toString === {}.toString);
  return lacksText ? JSON.stringify(value) : String(value ?? "");
}
function cellText(column, row) {
  const value = valueOf(row, column.key);
  return plainText(column.format ? column.format(value, row) : value);
}
function readColumns(list) {
  return readList(list, {
    tag: "elko-table",
    name: "columns",
    expected: "a key or { key, label }, in which format, render and compare are functions",
    convert(item) {
      const column = isRecord(item) ? item : { key: item };
      const hooks = [column.format, column.render, column.compare];
      const isUsable = isKey(column.key) && hooks.every((hook) => hook == null || typeof hook === "function");
      return isUsable ? { ...column, key: `${column.key}` } : void 0;
    }
  });
}
function trackOf({ width }) {
  const size = /^[\d.]+$/.test(`${width}`) ? `${width}px` : `${width}`;
  if (/^[\d.]+(px|r?em|ch|vw)$/.test(size))
    return { track: size, least: size };
  return { track: `minmax(7em, ${/^[\d.]+(fr|%)$/.test(size) ? size : "1fr"})`, least: "7em" };
}

// dist/production/elements/table/cursor.js
var HEADER = -1;
function positionOf(node) {
  const cell = node.closest("[aria-colindex]");
  if (!cell)
    return void 0;
  const row = Number(cell.parentElement.getAttribute("aria-rowindex")) - 2;
  return { row, column: Number(cell.getAttribute("aria-colindex")) - 1 };
}
var Cursor = class {
  row;
  column;
  #wanted = observable({ row: HEADER, column: 0 });
  #viewport;
  #grid;
  #focused;
  constructor(rowCount, columnCount, viewport) {
    this.#viewport = viewport;
    this.row = pureComputed(() => Math.max(HEADER, Math.min(this.#wanted().row, rowCount() - 1)));
    this.column = pureComputed(() => Math.max(0, Math.min(this.#wanted().column, columnCount() - 1)));
    pureComputed(() => [rowCount(), columnCount()]).subscribe(() => queueMicrotask(() => this.#recoverFocus()));
  }
  attach(grid) {
    this.#grid = grid;
  }
  hasFocus() {
    return !!this.#grid?.contains(this.#grid.getRootNode().activeElement);
  }
  tabIndexAt(row, column) {
    return this.row() === row && this.column() === column ? 0 : -1;
  }
  /** Moves the tab stop, and not the focus. */
  place(position) {
    this.#wanted(position);
  }
  moveTo(position) {
    batch(() => {
      this.place(position);
      if (this.row() !== HEADER)
        this.#viewport.reveal(this.row());
    });
    const grid = this.#grid;
    const cell = grid.querySelector('[aria-colindex][tabindex="0"]');
    if (!cell)
      return;
    cell.focus({ preventScroll: true });
    const { left, right } = cell.getBoundingClientRect();
    const edge = grid.getBoundingClientRect().left + grid.clientLeft;
    grid.scrollLeft += left < edge ? left - edge : Math.max(0, right - edge - grid.clientWidth);
  }
  onFocusIn({ target }) {
    this.#focused = target;
    const position = positionOf(target);
    if (position)
      this.place(position);
  }
  onFocusOut({ target }) {
    queueMicrotask(() => {
      const node = target;
      if (this.#focused === node && node.isConnected && !node.matches(":focus"))
        this.#focused = void 0;
    });
  }
  #recoverFocus() {
    if (!this.#focused || this.#focused.isConnected)
      return;
    this.#focused = void 0;
    const page = this.#grid.ownerDocument;
    if (page.activeElement === page.body)
      this.moveTo({ row: this.row(), column: this.column() });
  }
};

// dist/production/elements/table/sort.js
function rankOf(column, row) {
  const value = valueOf(row, column.key);
  if (typeof value === "bigint")
    return value;
  if (typeof value === "number" || value instanceof Date)
    return isNaN(+value) ? void 0 : +value;
  return (typeof value === "string" ? value : cellText(column, row)) || void 0;
}
function sortBy(items, column, sign) {
  if (column.compare)
    return [...items].sort((a, b) => sign * column.compare(a.row, b.row));
  const collate = new Intl.Collator(void 0, { numeric: true }).compare;
  function compare(a, b) {
    if (a === void 0 || b === void 0)
      return +(a === void 0) - +(b === void 0);
    if (typeof a === "string")
      return sign * (typeof b === "string" ? collate(a, b) : 1);
    return sign * (typeof b === "string" || a < b ? -1 : +(a > b));
  }
  return items.map((item) => ({ item, rank: rankOf(column, item.row) })).sort((a, b) => compare(a.rank, b.rank)).map(({ item }) => item);
}

// dist/production/elements/table/data.js
function readEntries(rows, rowKey) {
  const entries = readList(rows, {
    tag: "elko-table",
    name: "rows",
    expected: "an object",
    convert(row, index) {
      if (!isRecord(row))
        return void 0;
      const key = row[rowKey] ?? index;
      return { row, key: isKey(key) ? key : String(key) };
    }
  });
  const keys = /* @__PURE__ */ new Set();
  const repeated = entries.find(({ key }) => keys.size === keys.add(`${key}`).size);
  if (repeated)
    warn("elko-table", `has two rows with the key "${repeated.key}": set row-key to a member that is unique`);
  return entries;
}
function tableData(own) {
  const entries = pureComputed(() => readEntries(own.rows(), own.rowKey()));
  const declared = pureComputed(() => readColumns(own.columns()));
  const columns2 = pureComputed(() => {
    const sample = entries().slice(0, 20);
    const chosen = declared().length ? declared() : readColumns(Object.keys(sample[0]?.row ?? {}));
    const isNumeric = (key) => typeof sample.map(({ row }) => valueOf(row, key)).find((value) => value != null) === "number";
    return chosen.map((column) => ({
      ...column,
      align: column.align ?? (isNumeric(column.key) ? "end" : "start")
    }));
  });
  const sorted = pureComputed(() => {
    const key = own.sortBy();
    if (!key)
      return entries();
    const column = columns2().find((one) => one.key === key) ?? { key };
    return sortBy(entries(), column, own.sortDirection() === "ascending" ? 1 : -1);
  });
  const searchable = pureComputed(() => {
    const all = columns2();
    return sorted().map(({ row }) => fold(all.map((column) => cellText(column, row)).join("\n")));
  });
  const shown = pureComputed(() => {
    if (!own.filter().trim())
      return sorted();
    const matches = matcher(own.filter());
    const texts = searchable();
    return sorted().filter((_, index) => matches(texts[index]));
  });
  return { columns: columns2, entries, shown };
}

// dist/production/elements/table/selection.js
function haveSameKeys(a, b) {
  return a.size === b.size && [...a.keys()].every((key) => b.has(key));
}
var Selection = class {
  /** How many of the shown rows are selected. */
  extent;
  #own;
  #data;
  #keys;
  /** Where a range starts, and what was selected then, so that a range can shrink again. */
  #anchor;
  #written = /* @__PURE__ */ new Map();
  constructor(own, data) {
    this.#own = own;
    this.#data = data;
    this.#keys = pureComputed(() => {
      const convert = (key) => isKey(key) ? key : void 0;
      const keys = readList(own.selected(), { tag: "elko-table", name: "selected", expected: "a row's key", convert });
      return new Map(keys.map((key) => [`${key}`, key]));
    });
    this.extent = pureComputed(() => {
      const keys = this.#keys();
      const count = keys.size && data.shown().filter(({ key }) => keys.has(`${key}`)).length;
      return !count ? "none" : count < data.shown().length ? "some" : "all";
    });
    this.#keys.subscribe((keys) => haveSameKeys(keys, this.#written) || this.dropAnchor());
    own.select.subscribe((keys) => this.#select([keys].flat()));
    own.selectAll.subscribe(() => this.setAll(true));
    own.clearSelection.subscribe(() => this.#write([]));
  }
  has(entry) {
    return !!entry && this.#keys().has(`${entry.key}`);
  }
  toggle(index) {
    const entry = this.#data.shown()[index];
    const mode = this.#own.selectionMode();
    if (!entry || mode === "none")
      return;
    const base = mode === "single" ? [] : this.#without([entry]);
    this.#write(this.has(entry) ? base : [...base, entry.key]);
    this.#anchor = { key: entry.key, base };
  }
  /** Selects from the row last toggled, or else from `origin`, to `index`. */
  extend(origin, index) {
    const shown = this.#data.shown();
    let from = shown.findIndex(({ key }) => key === this.#anchor?.key);
    if (from < 0)
      this.#anchor = { key: shown[from = origin].key, base: this.#without([]) };
    const anchor = this.#anchor;
    const range = shown.slice(Math.min(from, index), Math.max(from, index) + 1);
    this.#write([...anchor.base, ...range.map(({ key }) => key)]);
    this.#anchor = anchor;
  }
  /** The next range starts wherever the user then is. */
  dropAnchor() {
    this.#anchor = void 0;
  }
  setAll(isSelected) {
    const shown = this.#data.shown();
    this.#checkRoomFor(shown.length);
    this.#write(isSelected ? [...this.#keys().values(), ...shown.map(({ key }) => key)] : this.#without(shown));
  }
  #select(keys) {
    const known = new Map(this.#data.entries().map(({ key }) => [`${key}`, key]));
    this.#checkRoomFor(keys.length);
    this.#write(keys.map((key) => {
      if (isKey(key) && known.has(`${key}`))
        return known.get(`${key}`);
      throw RangeError(`elko: <elko-table> cannot select ${describe(key)}: no row has that key`);
    }));
  }
  #checkRoomFor(count) {
    const mode = this.#own.selectionMode();
    if (mode === "multiple" || count <= (mode === "single" ? 1 : 0))
      return;
    throw RangeError(`elko: <elko-table> cannot select ${count} of its rows while selection-mode is "${mode}"`);
  }
  #without(entries) {
    const rest = new Map(this.#keys());
    for (const { key } of entries)
      rest.delete(`${key}`);
    return [...rest.values()];
  }
  #write(keys) {
    const next = new Map(keys.map((key) => [`${key}`, key]));
    this.dropAnchor();
    this.#written = next;
    if (!haveSameKeys(next, this.#keys()))
      this.#own.selected([...next.values()]);
  }
};

// dist/production/elements/table/grid.js
var Grid = class {
  own;
  data;
  selection;
  viewport;
  cursor;
  isMultiple;
  rowCount;
  /** With the column of checkboxes, if there is one. */
  columnCount;
  constructor(own) {
    this.own = own;
    this.data = tableData(own);
    this.selection = new Selection(own, this.data);
    this.isMultiple = pureComputed(() => own.selectionMode() === "multiple");
    this.rowCount = pureComputed(() => this.data.shown().length);
    this.columnCount = pureComputed(() => this.data.columns().length + +this.isMultiple());
    this.viewport = new Viewport(this.rowCount);
    this.cursor = new Cursor(this.rowCount, this.columnCount, this.viewport);
    own.scrollToRow.subscribe((given) => {
      const index = isKey(given) && `${given}`.trim() ? Math.trunc(+given) : NaN;
      if (isNaN(index))
        throw TypeError(`elko: <elko-table> cannot scroll to ${describe(given)}: expected a row's index`);
      this.#scrollTo(Math.max(0, Math.min(index, this.rowCount() - 1)));
    });
    own.scrollToKey.subscribe((key) => {
      const index = this.data.shown().findIndex((entry) => `${entry.key}` === `${key}`);
      if (index >= 0)
        return this.#scrollTo(index);
      if (this.data.entries().some((entry) => `${entry.key}` === `${key}`))
        return;
      throw RangeError(`elko: <elko-table> cannot scroll to ${describe(key)}: no row has that key`);
    });
    for (const order of [own.filter, own.sortBy, own.sortDirection]) {
      order.subscribe(() => this.viewport.scrollTo(0));
    }
  }
  /** Sorts by a column, reverses its sort, or ticks the checkbox of all rows. */
  pressHeader(position) {
    const { sortBy: sortBy2, sortDirection } = this.own;
    const column = this.data.columns()[position - +this.isMultiple()];
    if (!column)
      return this.selection.setAll(this.selection.extent() !== "all");
    if (column.sortable === false)
      return;
    batch(() => {
      sortDirection(sortBy2() === column.key && sortDirection() === "ascending" ? "descending" : "ascending");
      sortBy2(column.key);
    });
  }
  activate(index) {
    const { key, row } = this.data.shown()[index];
    this.own.rowActivated.send({ key, row });
  }
  #scrollTo(index) {
    this.viewport.scrollTo(index);
    if (!this.cursor.hasFocus())
      this.cursor.place({ row: index, column: this.cursor.column() });
  }
};

// dist/production/elements/table/interaction.js
var CONTROL = "a[href], button, input, select, textarea, label, summary, [contenteditable]";
function isForContent(event2) {
  const path = event2.composedPath();
  const inside = path.slice(0, path.indexOf(event2.currentTarget));
  return inside.some((node) => node.matches?.(CONTROL) && !node.matches(".check > input"));
}
function destination(grid, { row, column }, event2) {
  const toCorner = event2.ctrlKey || event2.metaKey;
  const page = grid.viewport.rowsPerPage();
  switch (logicalKey(event2)) {
    case "ArrowUp":
      return { row: row - 1, column };
    case "ArrowDown":
      return { row: row + 1, column };
    case "ArrowLeft":
      return { row, column: column - 1 };
    case "ArrowRight":
      return { row, column: column + 1 };
    case "PageUp":
      return { row: Math.max(row - page, Math.min(row, 0)), column };
    case "PageDown":
      return { row: row + page, column };
    case "Home":
      return { row: toCorner ? HEADER : row, column: 0 };
    case "End":
      return { row: toCorner ? grid.rowCount() - 1 : row, column: grid.columnCount() - 1 };
    default:
      return void 0;
  }
}
function onKeyDown(grid, event2) {
  const { cursor, selection } = grid;
  const from = positionOf(event2.target);
  if (!from || event2.altKey || event2.defaultPrevented)
    return;
  const to = destination(grid, from, event2);
  if (isForContent(event2)) {
    if (event2.key !== "Escape")
      return;
    cursor.moveTo(from);
  } else if (to) {
    cursor.moveTo(to);
    if (to.row === HEADER && from.row !== HEADER)
      grid.viewport.scrollTo(0);
    const isRange = event2.shiftKey && grid.isMultiple() && from.row !== HEADER && cursor.row() !== from.row;
    if (isRange)
      selection.extend(from.row, Math.max(0, cursor.row()));
    else if (cursor.row() !== from.row)
      selection.dropAnchor();
  } else if (event2.key === " " || event2.key === "Enter") {
    if (from.row === HEADER)
      grid.pressHeader(from.column);
    else if (event2.key === "Enter")
      grid.activate(from.row);
    else
      selection.toggle(from.row);
  } else if (event2.key.toLowerCase() === "a" && (event2.ctrlKey || event2.metaKey) && grid.isMultiple()) {
    selection.setAll(true);
  } else {
    return;
  }
  event2.preventDefault();
}
function onClick(grid, event2) {
  const at = positionOf(event2.target);
  if (!at || isForContent(event2))
    return;
  const { selection } = grid;
  if (at.row === HEADER)
    grid.pressHeader(at.column);
  else if (event2.shiftKey && grid.isMultiple())
    selection.extend(at.row, at.row);
  else if (grid.isMultiple() || event2.ctrlKey || event2.metaKey)
    selection.toggle(at.row);
  else if (!selection.has(grid.data.shown()[at.row]))
    selection.toggle(at.row);
  if (event2.target instanceof HTMLInputElement) {
    event2.target.checked = at.row === HEADER ? selection.extent() === "all" : selection.has(grid.data.shown()[at.row]);
  }
  grid.cursor.moveTo(at);
}
function onDoubleClick(grid, event2) {
  const at = positionOf(event2.target);
  if (at && at.row !== HEADER && !isForContent(event2))
    grid.activate(at.row);
}

// dist/production/elements/table/rows.js
function cells({ data, isMultiple }, cell) {
  const places = () => data.columns().map((column, index) => ({ index, column }));
  return each(places, (place) => cell(() => place().column, () => place().index + +isMultiple()), { key: "index" });
}
function HeaderRow({ grid }) {
  const { own, cursor, selection } = grid;
  const headerCell = (column, position) => jsx("div", { role: "columnheader", part: "header-cell", "aria-colindex": () => position() + 1, class: () => [column().align, { sortable: column().sortable !== false }], tabindex: () => cursor.tabIndexAt(HEADER, position()), "aria-sort": () => own.sortBy() === column().key ? own.sortDirection() : column().sortable === false ? null : "none", children: [jsx("span", { class: "text", children: () => String(column().label ?? column().key) }), jsx(Icon, { path: "M8 13V3M4 7l4-4 4 4" })] });
  return jsx("div", { role: "row", part: "header", "aria-rowindex": 1, children: [show(grid.isMultiple, () => jsx("div", { role: "columnheader", class: "check", part: "header-cell", "aria-colindex": 1, tabindex: () => cursor.tabIndexAt(HEADER, 0), children: jsx("input", { type: "checkbox", part: "checkbox", tabindex: -1, "aria-label": own.selectAllLabel, checked: () => selection.extent() === "all", indeterminate: () => selection.extent() === "some" }) })), cells(grid, headerCell)] });
}
function BodyRow({ grid, index }) {
  const { own, cursor, selection } = grid;
  const entry = pureComputed(() => grid.data.shown().at(index));
  const isSelected = pureComputed(() => own.selectionMode() !== "none" && selection.has(entry()));
  function content(column) {
    const row = entry()?.row;
    return row && (column.render ? column.render(valueOf(row, column.key), row) : cellText(column, row));
  }
  const bodyCell = (column, position) => jsx("div", { role: "gridcell", part: "cell", class: () => column().align, "aria-colindex": () => position() + 1, tabindex: () => cursor.tabIndexAt(index, position()), children: jsx("span", { class: "text", children: () => content(column()) }) });
  return jsx("div", { role: "row", part: () => isSelected() ? "row selected" : "row", "aria-rowindex": index + 2, "aria-selected": () => own.selectionMode() === "none" ? void 0 : isSelected(), class: { apart: () => index < grid.viewport.start() || index >= grid.viewport.end() }, children: [show(grid.isMultiple, () => jsx("div", { role: "gridcell", class: "check", part: "cell", "aria-colindex": 1, tabindex: () => cursor.tabIndexAt(index, 0), children: jsx("input", { type: "checkbox", part: "checkbox", tabindex: -1, "aria-label": own.selectRowLabel, checked: isSelected }) })), cells(grid, bodyCell)] });
}

// dist/production/elements/table/view.js
var CHECKBOXES = { track: "2.75em", least: "2.75em" };
function Table(own) {
  const grid = new Grid(own);
  const { cursor, viewport, rowCount, columnCount } = grid;
  const tracks = pureComputed(() => [...grid.isMultiple() ? [CHECKBOXES] : [], ...grid.data.columns().map(trackOf)]);
  const rendered = pureComputed(() => {
    const [start, end, kept] = [viewport.start(), viewport.end(), cursor.row()];
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
    return kept >= end ? [...indexes, kept] : kept < start && kept !== HEADER ? [kept, ...indexes] : indexes;
  });
  let scroller;
  onMount(() => {
    viewport.attach(scroller, scroller.querySelector("[part=header]"));
    cursor.attach(scroller);
  });
  function onFocusIn(event2) {
    cursor.onFocusIn(event2);
    if (event2.target.closest(".apart"))
      viewport.reveal(cursor.row());
  }
  return jsx(Fragment, { children: [show(own.filterable, () => jsx("input", { type: "search", part: "filter", "aria-label": own.filterLabel, placeholder: own.filterLabel, "aria-controls": "grid", "bind:value": own.filter })), jsx("div", { role: "grid", id: "grid", part: "grid", tabindex: -1, "aria-label": own.label, hidden: () => !columnCount(), "aria-rowcount": () => rowCount() + 1, "aria-colcount": columnCount, "aria-multiselectable": () => grid.isMultiple() || void 0, class: { empty: () => !rowCount() }, style: {
    "--_tracks": () => tracks().map(({ track }) => track).join(" "),
    "--_width": () => `calc(${["0px", ...tracks().map(({ least }) => least)].join(" + ")})`
  }, onScroll: () => viewport.measure(), onKeyDown: (event2) => onKeyDown(grid, event2), onClick: (event2) => onClick(grid, event2), onDblClick: (event2) => onDoubleClick(grid, event2), onMouseDown: (event2) => event2.shiftKey && grid.isMultiple() && event2.preventDefault(), onFocusIn, onFocusOut: (event2) => cursor.onFocusOut(event2), ref: (node) => scroller = node, children: [jsx("div", { role: "rowgroup", class: "head", children: jsx(HeaderRow, { grid }) }), jsx("div", { role: "rowgroup", class: "body", hidden: () => !rowCount(), style: { "--_count": rowCount, "--_top": () => `${viewport.top()}px` }, children: each(rendered, (index) => jsx(BodyRow, { grid, index })) })] }), jsx("div", { part: "empty", hidden: () => rowCount() > 0, children: own.emptyLabel }), jsx("div", { class: "unseen", role: "status", children: () => own.filter() && withCount(own.countLabel(), rowCount()) })] });
}

// dist/production/elements/table/index.js
var ElkoTable = defineElement("elko-table", { params, styles: [theme, styles] }, Table);

// stories/table.stories.ts
var table_stories_default = { title: "Elements/Table", ...meta(ElkoTable) };
var columns = [
  { key: "name", label: "Name", width: "2fr" },
  { key: "city", label: "City" },
  { key: "plan", label: "Plan" },
  { key: "seats", label: "Seats" }
];
var FIRST = ["Amara", "Bj\xF6rn", "Chlo\xE9", "Dev", "Emeka", "Farah", "Goro", "Hana", "Iv\xE1n", "Jun", "Kofi"];
var LAST = ["Okafor", "Lind", "Moreau", "Rao", "Haddad", "Sato", "Novak", "Reyes", "Park"];
var CITIES = ["Lagos", "Malm\xF6", "Lyon", "Pune", "Beirut", "Osaka", "S\xE3o Paulo"];
var PLANS = ["Free", "Team", "Business"];
var customers = (length) => Array.from({ length }, (_, index) => ({
  id: index + 1,
  name: `${FIRST[index % FIRST.length]} ${LAST[index % LAST.length]}`,
  city: CITIES[index % CITIES.length],
  plan: PLANS[index % PLANS.length],
  seats: 1 + index * 37 % 240
}));
var Basic = { args: { label: "Customers", columns, rows: customers(6) } };
var Selection2 = {
  args: { ...Basic.args, rows: customers(40), filterable: true, selectionMode: "multiple", selected: [2, 3] }
};
var ManyRows = {
  name: "100,000 rows",
  args: {
    label: "Customers",
    columns: [{ key: "id", label: "No.", width: "6em" }, ...columns],
    rows: customers(1e5),
    filterable: true
  }
};
var Empty = { args: { ...Basic.args, rows: [], emptyLabel: "No customers yet" } };
export {
  Basic,
  Empty,
  ManyRows,
  Selection2 as Selection,
  table_stories_default as default
};
