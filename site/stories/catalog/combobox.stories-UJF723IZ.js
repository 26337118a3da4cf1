import {
  fold,
  matcher,
  withCount
} from "./chunk-HEOSCXQR.js";
import {
  nextEnabled,
  readChoices
} from "./chunk-D2MGCHWL.js";
import {
  Icon
} from "./chunk-ZH2SOGEE.js";
import {
  describe
} from "./chunk-ID3ED7RL.js";
import {
  theme
} from "./chunk-HBPHABQB.js";
import {
  formControl,
  formStatus
} from "./chunk-Y5OARKKW.js";
import {
  batch
} from "./chunk-XPVNMAWZ.js";
import {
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
  number,
  observable,
  onDispose,
  onMount,
  string,
  value
} from "./chunk-2HPUOW45.js";

// dist/production/elements/combobox/params.js
var params = {
  /** The value of the chosen option, or the empty string for none. */
  value: string(""),
  /** The options, which are filtered as the user types. With `loadOptions`, they only give `value` its label. */
  options: json([]),
  /** Asked for the options when the list opens and as the user types. Only its latest answer is shown. */
  loadOptions: value(),
  /** How long typing must pause before `loadOptions` is asked, in milliseconds. */
  debounce: number(0),
  /** Accepts text that matches no option as the value. */
  allowCustom: boolean(),
  /** A label above the field. Leave it out if the page has a `<label>` for the element. */
  label: string(""),
  /** Shown in the field while it is empty. */
  placeholder: string(""),
  /** The accessible name of the button that opens the list. */
  toggleLabel: string("Show options"),
  /** Shown when no option matches. */
  emptyLabel: string("No matches"),
  /** Shown while `loadOptions` is working. */
  loadingLabel: string("Loading\u2026"),
  /** Shown when `loadOptions` has failed. */
  errorLabel: string("Could not load the options"),
  /** Tells a screen reader how many options match, which replaces `{count}`. */
  countLabel: string("Options: {count}"),
  /** `loadOptions` threw or rejected, with this error. Unless this is cancelled, the error is logged too. */
  loadFailed: event({ cancelable: true })
};

// dist/production/elements/combobox/styles.js
var styles = css`
  :host { display: inline-block; position: relative; width: 16em; max-width: 100% }
  label { display: block; margin-block-end: 0.35em; font-weight: 500 }
  [part=field] {
    display: flex; border: 1px solid var(--_field-border); border-radius: var(--_radius);
    background: var(--_background); color: var(--_color);
  }
  [part=field]:focus-within { outline: 2px solid var(--_accent); outline-offset: -1px }
  [part=field]:has([aria-invalid]) { border-color: var(--elko-error, light-dark(#c22a2a, #ff8f8f)) }
  [part=field]:has(:disabled) { opacity: 0.55 }
  :disabled { cursor: not-allowed }
  input {
    flex: 1; width: 0; min-height: 2.5em; margin: 0; padding-block: 0; padding-inline: 0.75em 0; border: 0;
    background: none; color: inherit; font: inherit; text-overflow: ellipsis;
  }
  input:focus-visible { outline: none }
  button { display: grid; place-items: center; width: 2.5em; color: var(--_muted) }
  button[aria-expanded=true] .icon { rotate: 180deg }
  [part=popup] {
    position: fixed; z-index: 1000; inset: auto; display: flex; flex-direction: column; overflow: hidden;
    max-height: min(18em, var(--_room)); margin: 0; padding: 0; box-shadow: 0 0.3em 1em #0003;
    border: 1px solid var(--_border); border-radius: var(--_radius); background: var(--_background); color: var(--_color);
  }
  [role=listbox] { padding: 0.25em; overflow: auto; overscroll-behavior: contain; scroll-padding: 0.25em }
  [role=option] {
    display: flex; align-items: center; justify-content: space-between; gap: 0.5em; min-height: 2.25em;
    padding: 0.3em 0.5em; border-radius: calc(var(--_radius) * 0.6); overflow-wrap: anywhere; cursor: pointer;
  }
  [role=option] .icon { color: var(--_accent) }
  [role=option]:hover { background: var(--_hover) }
  [role=option][part~=active] { background: var(--_selected); outline: 2px solid var(--_accent); outline-offset: -2px }
  [role=option][aria-disabled] { background: none; opacity: 0.5; cursor: not-allowed }
  [part=message] { padding: 0.65em 0.75em; color: var(--_muted) }
`;

// dist/production/elements/combobox/listbox.js
var PAGE = 100;
function Listbox({ state, value: value2, name }) {
  const { activeIndex, matches: { list, status } } = state;
  const pages = observable(1);
  const count = pureComputed(() => state.isOpen() ? Math.max(pages(), Math.ceil((activeIndex() + 2) / PAGE)) * PAGE : 0);
  const rendered = pureComputed(() => list().slice(0, count()));
  let box;
  onMount(() => {
    state.draft.subscribe(() => {
      pages(1);
      box.scrollTop = 0;
    });
    activeIndex.subscribe(() => queueMicrotask(() => box.children[activeIndex()]?.scrollIntoView({ block: "nearest" })));
  });
  function onScroll() {
    if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight && count() < list().length)
      pages(count() / PAGE + 1);
  }
  function optionView(option, index) {
    const isActive = () => index() === activeIndex();
    const isChosen = () => option().value === value2();
    return jsx("div", { role: "option", id: () => `option-${index()}`, part: () => `option${isActive() ? " active" : ""}${isChosen() ? " selected" : ""}`, "aria-selected": () => activeIndex() < 0 ? isChosen() : isActive(), "aria-disabled": () => option().disabled || void 0, "aria-posinset": () => index() + 1, "aria-setsize": () => list().length, onClick: () => option().disabled || state.choose(option()), children: [jsx("span", { children: () => option().label }), () => isChosen() && jsx(Icon, { path: "M3 8.5l3.5 3.5L13 4.5" })] });
  }
  return jsx("div", { role: "listbox", id: "listbox", part: "listbox", tabindex: -1, "aria-label": name, hidden: () => !rendered().length, "aria-busy": () => status() === "loading", onScroll, ref: (node) => box = node, children: each(rendered, optionView, { key: "value" }) });
}

// dist/production/elements/combobox/page.js
function nameFromPage(element, internals) {
  const root = element.getRootNode();
  const textOf = (nodes) => nodes.map((node) => node?.textContent ?? "").join(" ").trim();
  const ids = element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
  const labelledBy = textOf(ids.map((id) => root.getElementById?.(id)));
  return labelledBy || element.getAttribute("aria-label") || textOf([...internals.labels]);
}
function submitImplicitly(form) {
  if (!form)
    return;
  const buttons = form.getRootNode().querySelectorAll("button, input");
  const submitter = [...buttons].find((button) => button.form === form && /^(submit|image)$/.test(button.type));
  if (submitter)
    submitter.click();
  else
    form.requestSubmit();
}
function onFormReset(element, internals, handle) {
  const root = element.getRootNode();
  const listener = (event2) => event2.target === internals.form && !event2.defaultPrevented && handle();
  root.addEventListener("reset", listener);
  onDispose(() => root.removeEventListener("reset", listener));
}

// dist/production/elements/combobox/popup.js
var GAP = 4;
var MARGIN = 8;
var WANTED_HEIGHT = 200;
function floatBeside(popup, anchor, isOpen) {
  let frame = 0;
  function follow() {
    const { top, bottom, left, width } = anchor.getBoundingClientRect();
    const floor = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
    const isAbove = floor - bottom < WANTED_HEIGHT && top > floor - bottom;
    popup.style.setProperty("--_room", `${(isAbove ? top : floor - bottom) - GAP - MARGIN}px`);
    Object.assign(popup.style, {
      left: `${left}px`,
      width: `${width}px`,
      top: `${isAbove ? top - GAP : bottom + GAP}px`,
      translate: isAbove ? "0 -100%" : ""
    });
    frame = requestAnimationFrame(follow);
  }
  isOpen.subscribe((open) => {
    cancelAnimationFrame(frame);
    if (!popup.isConnected)
      return;
    popup.togglePopover?.(open);
    if (open)
      follow();
  });
  onDispose(() => cancelAnimationFrame(frame));
}

// dist/production/elements/combobox/matches.js
function matchesFor(query, own) {
  const given = pureComputed(() => readChoices(own.options(), "elko-combobox", "options", "value"));
  const folded = pureComputed(() => given().map(({ label }) => fold(label)));
  const loaded = observable([]);
  const status = observable("ready");
  const hasLoader = pureComputed(() => own.loadOptions() != null);
  let request;
  let timer;
  function settle(outcome, choices) {
    batch(() => {
      status(outcome);
      loaded(choices);
    });
  }
  async function load(text) {
    const { signal } = request = new AbortController();
    const loader = own.loadOptions.peek();
    let answer;
    try {
      if (typeof loader !== "function") {
        throw TypeError(`elko: <elko-combobox> cannot use ${describe(loader)} for loadOptions: expected a function`);
      }
      answer = await loader(text, { signal });
      if (!Array.isArray(answer)) {
        throw TypeError(`elko: <elko-combobox> got ${describe(answer)} from loadOptions: expected an array`);
      }
    } catch (error) {
      if (signal.aborted)
        return;
      settle("failed", []);
      if (own.loadFailed.send(error))
        console.error(error);
      return;
    }
    if (!signal.aborted)
      settle("ready", readChoices(answer, "elko-combobox", "loadOptions()", "value"));
  }
  function cancel() {
    clearTimeout(timer);
    request?.abort();
  }
  function restart() {
    cancel();
    const text = query.peek();
    if (text === void 0 || !hasLoader.peek())
      return settle("ready", []);
    status("loading");
    if (text && own.debounce.peek() > 0)
      timer = setTimeout(() => load(text), own.debounce.peek());
    else
      void load(text);
  }
  query.subscribe(restart);
  hasLoader.subscribe(restart);
  onDispose(cancel);
  const list = pureComputed(() => {
    const text = query();
    if (text === void 0)
      return [];
    if (hasLoader())
      return loaded();
    const matches = matcher(text);
    const labels = folded();
    return given().filter((_, index) => matches(labels[index]));
  });
  return { given, list, status };
}

// dist/production/elements/combobox/state.js
var ComboboxState = class {
  isOpen = observable(false);
  /** Text that has been typed and is not yet a value. */
  draft = observable(void 0);
  /** By value, so that it survives a fresh list of the same options. */
  activeValue = observable(void 0);
  matches;
  activeIndex;
  text;
  /** A loaded option is gone from the list once that closes, and its label is still needed. */
  #lastChosen = observable(void 0);
  #own;
  constructor(own) {
    this.#own = own;
    this.matches = matchesFor(pureComputed(() => this.draft() ?? (this.isOpen() ? "" : void 0)), own);
    this.activeIndex = pureComputed(() => {
      const value2 = this.activeValue();
      return this.isOpen() ? this.matches.list().findIndex((option) => option.value === value2 && !option.disabled) : -1;
    });
    const chosenLabel = pureComputed(() => {
      const value2 = own.value();
      return value2 && ([...this.matches.given(), this.#lastChosen()].find((one) => one?.value === value2)?.label ?? value2);
    });
    this.text = pureComputed(() => this.draft() ?? chosenLabel());
    own.value.subscribe(() => this.revert());
  }
  type(text) {
    batch(() => {
      this.draft(text);
      this.activeValue(void 0);
      this.isOpen(true);
    });
  }
  open() {
    if (this.isOpen())
      return;
    batch(() => {
      this.activeValue(void 0);
      this.isOpen(true);
    });
  }
  /** Moves to the next or the previous option. A list that was closed opens at the chosen one. */
  move(step) {
    if (!this.isOpen()) {
      this.open();
      if (this.draft() === void 0)
        this.activeValue(this.#own.value() || void 0);
      if (this.activeIndex() >= 0)
        return;
    }
    const next = nextEnabled(this.matches.list(), this.activeIndex(), step);
    if (next)
      this.activeValue(next.value);
  }
  choose(option) {
    batch(() => {
      this.#lastChosen(option);
      this.revert();
      this.#own.value(option.value);
    });
  }
  /** Takes the active option, or else what was typed, if that can be a value. Returns whether it could. */
  commit() {
    const list = this.matches.list();
    const typed = this.draft()?.trim();
    const named = (isSame) => list.find(({ label, disabled }) => !disabled && isSame(label));
    let option = list[this.activeIndex()];
    if (!option && typed !== void 0) {
      option = named((label) => label === typed) ?? named((label) => fold(label) === fold(typed));
      if (!typed || this.#own.allowCustom())
        option ??= { value: typed, label: typed, disabled: false };
      if (!option)
        return false;
    }
    if (option)
      this.choose(option);
    else
      this.revert();
    return true;
  }
  /** Closes the list and shows the value's label again. */
  revert() {
    batch(() => {
      this.isOpen(false);
      this.draft(void 0);
    });
  }
};

// dist/production/elements/combobox/view.js
function Combobox(own, { element, internals }) {
  const { disabled, required, validationMessage } = formStatus();
  const state = new ComboboxState(own);
  const { isOpen, activeIndex, matches: { list, status } } = state;
  const pageName = observable("");
  const wasVisited = observable(false);
  const name = pureComputed(() => own.label() || pageName() || own.placeholder());
  const message = pureComputed(() => {
    if (!isOpen())
      return "";
    if (status() !== "ready")
      return status() === "loading" ? own.loadingLabel() : own.errorLabel();
    return list().length ? "" : own.emptyLabel();
  });
  let input;
  let popup;
  const readPageName = () => pageName(nameFromPage(element, internals));
  disabled.subscribe(() => state.revert());
  onMount(() => {
    floatBeside(popup, input.parentElement, isOpen);
    onFormReset(element, internals, () => {
      state.revert();
      wasVisited(false);
    });
    readPageName();
    if (document.readyState === "loading")
      document.addEventListener("DOMContentLoaded", readPageName, { once: true });
    else
      queueMicrotask(readPageName);
  });
  function handleKey({ key, altKey }) {
    if (key === "ArrowDown" || key === "ArrowUp") {
      if (!altKey)
        state.move(key === "ArrowDown" ? 1 : -1);
      else if (key === "ArrowDown")
        state.open();
      else
        isOpen(false);
    } else if (key === "Enter") {
      const wasOpen = isOpen();
      if (!state.commit())
        state.open();
      else if (!wasOpen)
        submitImplicitly(internals.form);
    } else if (key === "Escape" && isOpen()) {
      isOpen(false);
    } else if (key === "Escape" && state.draft() !== void 0) {
      state.revert();
    } else {
      if (key === "Tab" && activeIndex() >= 0)
        state.commit();
      if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key))
        state.activeValue(void 0);
      return false;
    }
    return true;
  }
  function onKeyDown(event2) {
    const isComposing = event2.isComposing || event2.keyCode === 229;
    if (isComposing || event2.ctrlKey || event2.metaKey || !handleKey(event2))
      return;
    event2.preventDefault();
    if (event2.key === "Escape")
      event2.stopPropagation();
  }
  function onBlur() {
    if (input.getRootNode().activeElement === input && !document.hasFocus())
      return;
    state.activeValue(void 0);
    if (!state.commit())
      state.revert();
    wasVisited(true);
  }
  function toggle() {
    input.focus();
    if (isOpen())
      isOpen(false);
    else
      state.open();
  }
  const keepFocus = (event2) => event2.preventDefault();
  const isExpanded = () => isOpen() && list().length > 0;
  return jsx(Fragment, { children: [jsx("label", { part: "label", for: "input", hidden: () => !own.label(), children: own.label }), jsx("div", { part: "field", children: [jsx("input", { id: "input", part: "input", type: "text", role: "combobox", autocomplete: "off", autocapitalize: "none", spellcheck: false, value: state.text, placeholder: () => own.placeholder() || void 0, disabled, "aria-label": () => !own.label() && name() || void 0, "aria-autocomplete": "list", "aria-controls": "listbox", "aria-expanded": isExpanded, "aria-activedescendant": () => activeIndex() < 0 ? void 0 : `option-${activeIndex()}`, "aria-required": () => required() || void 0, "aria-invalid": () => wasVisited() && !!validationMessage() || void 0, onInput: ({ currentTarget }) => state.type(currentTarget.value), onKeyDown, onClick: () => state.open(), onFocus: readPageName, onBlur, ref: (node) => input = node }), jsx("button", { type: "button", part: "toggle", tabindex: -1, disabled, "aria-label": own.toggleLabel, "aria-controls": "listbox", "aria-expanded": isExpanded, onMouseDown: keepFocus, onClick: toggle, children: jsx(Icon, { path: "M4 6l4 4 4-4" }) })] }), jsx("div", { part: "popup", popover: "manual", hidden: () => !isOpen(), onMouseDown: keepFocus, ref: (node) => popup = node, children: [jsx(Listbox, { state, value: own.value, name: () => name() || own.toggleLabel() }), jsx("div", { part: "message", hidden: () => !message(), children: message })] }), jsx("div", { class: "unseen", role: "status", children: () => message() || (isOpen() ? withCount(own.countLabel(), list().length) : "") })] });
}

// dist/production/elements/combobox/index.js
var ElkoCombobox = defineElement("elko-combobox", {
  params,
  styles: [theme, styles],
  form: formControl("value")
}, Combobox);

// stories/combobox.stories.ts
var combobox_stories_default = { title: "Elements/Combobox", ...meta(ElkoCombobox) };
var options = [
  { value: "ar", label: "Argentina" },
  { value: "au", label: "Australia" },
  { value: "at", label: "Austria" },
  { value: "br", label: "Brazil" },
  { value: "ci", label: "C\xF4te d\u2019Ivoire" },
  { value: "eg", label: "Egypt", disabled: true },
  { value: "jp", label: "Japan" },
  { value: "nz", label: "New Zealand" },
  { value: "se", label: "Sweden" }
];
async function loadOptions(query) {
  await new Promise((resolve) => setTimeout(resolve, 900 / (query.length + 1)));
  return options.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
}
var Basic = { args: { label: "Country", placeholder: "Type to search", options } };
var Async = { args: { label: "Country", placeholder: "Type to search", loadOptions } };
var CustomValue = {
  args: { label: "Tag", options: ["bug", "docs", "feature"], value: "docs", allowCustom: true }
};
export {
  Async,
  Basic,
  CustomValue,
  combobox_stories_default as default
};
