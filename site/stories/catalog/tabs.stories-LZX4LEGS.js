import {
  nextEnabled,
  readChoices
} from "./chunk-D2MGCHWL.js";
import {
  logicalKey
} from "./chunk-FJNY6HOQ.js";
import "./chunk-ID3ED7RL.js";
import {
  theme
} from "./chunk-HBPHABQB.js";
import {
  show
} from "./chunk-5T5PPRPX.js";
import {
  each,
  pureComputed
} from "./chunk-4VNATZG7.js";
import {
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

// dist/production/elements/tabs/params.js
var params = {
  /** The tabs, in order. Without it they are read from the children, in the browser. */
  tabs: json([]),
  /** The name of the selected tab. The first enabled tab is shown while it names none. */
  selected: string("", { reflect: true, notify: true }),
  /** Which way the strip runs. */
  orientation: oneOf(["horizontal", "vertical"], "horizontal"),
  /** Whether an arrow key selects a tab, or only moves the focus until Enter or Space. */
  activation: oneOf(["automatic", "manual"], "automatic"),
  /** The accessible name of the strip. */
  label: string("")
};

// dist/production/elements/tabs/styles.js
var styles = css`
  :host { display: block; min-width: 0; --_line: var(--elko-border-color, color-mix(in srgb, currentColor 20%, #0000)) }
  .tabs { display: flex; flex-direction: column; height: 100% }
  [role=tablist] { display: flex; flex: none; overflow: auto; scrollbar-width: thin; box-shadow: 0 -1px var(--_line) inset }
  [role=tab] {
    position: relative; flex: none; padding: 0.7em 1em; border-radius: var(--_radius);
    font-weight: 500; text-align: start; color: color-mix(in srgb, currentColor 75%, transparent);
  }
  [role=tab]:hover { background: color-mix(in srgb, currentColor 7%, transparent) }
  [role=tab][aria-selected=true] { color: inherit }
  [role=tab][aria-selected=true]::after {
    content: ''; position: absolute; inset: auto 0 0; border-block-end: 3px solid var(--_accent); border-radius: 2px;
  }
  [role=tab][aria-disabled] { opacity: 0.5; background: none; cursor: not-allowed }
  [part=panel] { flex: 1; min-width: 0; padding: 1em; border-radius: var(--_radius) }
  .vertical { flex-direction: row }
  .vertical [role=tablist] { flex-direction: column; max-width: 40%; box-shadow: none }
  .vertical [role=tablist] { border-inline-end: 1px solid var(--_line) }
  .vertical [role=tab][aria-selected=true]::after {
    inset-block: 0; inset-inline: auto 0; border: 0; border-inline-end: 3px solid var(--_accent);
  }
  .vertical [part=panel] { padding-block: 0.7em }
`;

// dist/production/elements/tabs/children.js
var WATCHED = ["slot", "id", "name", "label", "disabled", "data-label", "data-disabled"];
var NOT_CONTENT = "script, style, template, link";
function tabsOfChildren(host, isWanted) {
  const tabs = observable([]);
  if (!host)
    return tabs;
  const given = /* @__PURE__ */ new Map();
  const observer = new MutationObserver(update);
  function release(child) {
    if (child.slot === given.get(child))
      child.removeAttribute("slot");
    given.delete(child);
  }
  function tabOf(child, index) {
    const read = (name) => child.getAttribute(name) ?? child.getAttribute(`data-${name}`);
    if (!child.slot || child.slot === given.get(child)) {
      const name = child.getAttribute("name") || child.id || `${index}`;
      given.set(child, name);
      if (child.slot !== name)
        child.slot = name;
    }
    return { name: child.slot, label: read("label") ?? child.slot, disabled: (read("disabled") ?? "false") !== "false" };
  }
  function update() {
    observer.disconnect();
    const children = isWanted() ? [...host.children].filter((child) => !child.matches(NOT_CONTENT)) : [];
    for (const child of given.keys())
      if (!children.includes(child))
        release(child);
    const found = children.map(tabOf).filter((tab, at, all) => all.findIndex(({ name }) => name === tab.name) === at);
    observer.observe(host, { childList: true });
    for (const child of children)
      observer.observe(child, { attributeFilter: WATCHED });
    tabs(found);
  }
  onMount(() => {
    update();
    pureComputed(isWanted).subscribe(update);
  });
  onDispose(() => {
    observer.disconnect();
    for (const child of given.keys())
      release(child);
  });
  return tabs;
}

// dist/production/elements/tabs/view.js
function Tabs(own, { element }) {
  const { selected, orientation, activation, label } = own;
  const declared = pureComputed(() => readChoices(own.tabs(), "elko-tabs", "tabs", "name"));
  const found = tabsOfChildren(element, () => !declared().length);
  const tabs = pureComputed(() => declared().length ? declared() : readChoices(found(), "elko-tabs", "tabs", "name"));
  const enabled = (name) => tabs().find((tab) => tab.value === name && !tab.disabled);
  const shown = pureComputed(() => (enabled(selected()) ?? nextEnabled(tabs(), -1, 1))?.value);
  const focused = observable(void 0);
  const tabStop = pureComputed(() => enabled(focused())?.value ?? shown());
  let strip;
  let honoured;
  function settleSelection() {
    const name = shown();
    if (name === void 0 || !element?.isConnected)
      return;
    if (!selected())
      Object.assign(element, { selected: name });
    else if (selected() === honoured)
      selected(name);
    honoured = selected() === name ? name : void 0;
    revealSelected();
  }
  function revealSelected() {
    const tab = strip?.querySelector("[aria-selected=true]")?.getBoundingClientRect();
    if (!strip || !tab)
      return;
    const box = strip.getBoundingClientRect();
    strip.scrollLeft += Math.max(0, tab.right - box.right) + Math.min(0, tab.left - box.left);
  }
  onMount(() => {
    settleSelection();
    pureComputed(() => [shown(), selected()]).subscribe(() => queueMicrotask(settleSelection));
  });
  function onKeyDown(event) {
    if (event.altKey || event.ctrlKey || event.metaKey)
      return;
    const at = [...strip.children].indexOf(event.target);
    const [back, forward] = orientation() === "vertical" ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
    const moves = { [back]: [at, -1], [forward]: [at, 1], Home: [-1, 1], End: [-1, -1] };
    const move = moves[logicalKey(event)];
    const next = move && nextEnabled(tabs(), ...move);
    if (!next)
      return;
    event.preventDefault();
    strip.children[tabs().indexOf(next)].focus();
    if (activation() === "automatic")
      selected(next.value);
  }
  const tabButton = (tab, index) => jsx("button", { type: "button", role: "tab", id: () => `tab-${index()}`, "aria-controls": () => `panel-${index()}`, part: () => tab().value === shown() ? "tab selected" : "tab", "aria-selected": () => tab().value === shown(), "aria-disabled": () => tab().disabled || void 0, tabindex: () => tab().value === tabStop() ? 0 : -1, onFocus: () => focused(tab().value), onBlur: () => focused(void 0), onClick: () => tab().disabled || selected(tab().value), children: () => tab().label });
  const panel = (tab, index) => jsx("div", { role: "tabpanel", part: "panel", id: () => `panel-${index()}`, "aria-labelledby": () => `tab-${index()}`, tabindex: 0, hidden: () => tab().value !== shown(), children: jsx("slot", { name: () => tab().value }) });
  return show(() => tabs().length, () => jsx("div", { class: ["tabs", orientation], children: [jsx("div", { role: "tablist", part: "tablist", "aria-label": () => label() || void 0, "aria-orientation": orientation, onKeyDown, ref: (node) => strip = node, children: each(tabs, tabButton, { key: "value" }) }), each(tabs, panel, { key: "value" })] }), () => jsx("div", { part: "panel", children: [jsx("slot", { name: selected }), jsx("slot", {})] }));
}

// dist/production/elements/tabs/index.js
var ElkoTabs = defineElement("elko-tabs", { params, styles: [theme, styles] }, Tabs);

// stories/tabs.stories.ts
var tabs_stories_default = { title: "Elements/Tabs", ...meta(ElkoTabs) };
var Basic = {
  args: {
    label: "Account",
    tabs: [
      { name: "profile", label: "Profile" },
      { name: "billing", label: "Billing" },
      { name: "audit", label: "Audit log", disabled: true },
      { name: "team", label: "Team" }
    ],
    children: `<div slot="profile">Your name and picture, as others see them.</div>
<div slot="billing">The next invoice is due on the first of the month.</div>
<div slot="audit">Who changed what.</div>
<div slot="team">Four people share this account.</div>`
  }
};
var Vertical = { args: { ...Basic.args, orientation: "vertical", activation: "manual", selected: "billing" } };
var FromChildren = {
  args: {
    label: "Product",
    children: `<section id="about" label="About">A kettle that holds 1.5 litres.</section>
<section id="delivery" label="Delivery">It leaves the warehouse within two days.</section>`
  }
};
export {
  Basic,
  FromChildren,
  Vertical,
  tabs_stories_default as default
};
