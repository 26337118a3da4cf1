import {
  Icon
} from "./chunk-ZH2SOGEE.js";
import {
  describe,
  isKey,
  isRecord
} from "./chunk-ID3ED7RL.js";
import {
  theme
} from "./chunk-HBPHABQB.js";
import {
  observableArray
} from "./chunk-OMXNNJLP.js";
import {
  command,
  event
} from "./chunk-XK3KTTZX.js";
import {
  each,
  pureComputed
} from "./chunk-4VNATZG7.js";
import {
  css,
  defineElement,
  jsx,
  meta,
  number,
  observable,
  onDispose,
  oneOf,
  string
} from "./chunk-2HPUOW45.js";

// dist/production/elements/toasts/params.js
var params = {
  /** How long a toast stays, in milliseconds. 0 keeps it until it is dismissed. */
  duration: number(5e3),
  /** How many toasts are shown at once. The rest wait their turn. */
  max: number(5),
  /** Where in the window the stack is. */
  placement: oneOf(["top-start", "top", "top-end", "bottom-start", "bottom", "bottom-end"], "bottom-end"),
  /** The accessible name of the stack. */
  label: string("Notifications"),
  /** The accessible name of each toast's close button. */
  dismissLabel: string("Dismiss"),
  /** Shows a message. */
  show: command(),
  /** Removes the toast with this id. */
  dismiss: command(),
  /** Removes every toast, shown or waiting. */
  clear: command(),
  /** A toast has gone. The detail is the toast, with the reason. */
  dismissed: event()
};

// dist/production/elements/toasts/styles.js
var styles = css`
  :host { display: contents }
  section {
    position: fixed; z-index: 1000; inset-inline: 0; display: flex; flex-direction: column-reverse;
    width: min(26em, 100%); max-height: 100%; margin-inline: auto; padding: 1em; overflow: auto; pointer-events: none;
  }
  [data-placement^=top] { top: env(safe-area-inset-top, 0) }
  [data-placement^=bottom] { bottom: env(safe-area-inset-bottom, 0) }
  [data-placement$=start] { margin-inline-start: 0 }
  [data-placement$=end] { margin-inline-end: 0 }
  .stack { display: grid; gap: 0.5em; pointer-events: auto }
  .toast {
    display: flex; align-items: start; gap: 0.65em; padding-block: 0.5em; padding-inline: 0.9em 0.5em;
    border: 1px solid var(--_border); border-radius: var(--_radius); box-shadow: 0 0.2em 0.7em #0002;
    background: var(--_background); color: var(--_color); line-height: 1.4;
  }
  [part=icon] { display: grid; place-items: center; height: 2em; color: var(--_accent) }
  [part=icon] .icon { font-size: 1.2em; stroke-width: 1.5 }
  .success [part=icon] { color: var(--elko-success, light-dark(#14793c, #62d28b)) }
  .warning [part=icon] { color: var(--elko-warning, light-dark(#9a5b00, #f3bd55)) }
  .error [part=icon] { color: var(--elko-error, light-dark(#c22a2a, #ff8f8f)) }
  [part=message] {
    flex: 1; min-width: 0; padding-block: 0.3em; overflow-wrap: anywhere; white-space: pre-line;
  }
  button { display: grid; flex: none; place-items: center; width: 2em; height: 2em; border-radius: var(--_radius) }
  button:hover { background: var(--_hover) }
  @media (prefers-reduced-motion: no-preference) { .toast { animation: arrive 0.15s ease-out } }
  @keyframes arrive { from { scale: 0.95 } }
  @media print { section { display: none } }
`;

// dist/production/elements/toasts/countdown.js
var LONGEST_DELAY = 2 ** 31 - 1;
function countDown(duration, isPaused, done) {
  if (duration <= 0 || duration > LONGEST_DELAY)
    return;
  let remaining = duration;
  let resumedAt;
  let timer;
  function follow(paused) {
    clearTimeout(timer);
    if (resumedAt !== void 0)
      remaining -= performance.now() - resumedAt;
    resumedAt = paused ? void 0 : performance.now();
    if (!paused)
      timer = setTimeout(done, remaining);
  }
  follow(isPaused.peek());
  isPaused.subscribe(follow);
  onDispose(() => clearTimeout(timer));
}

// dist/production/elements/toasts/toast.js
var TYPES = ["info", "success", "warning", "error"];
function refuse(value, place, expected) {
  throw TypeError(`elko: <elko-toasts> cannot use ${describe(value)} for ${place}: expected ${expected}`);
}
function checkToast(input) {
  const given = isRecord(input) ? input : { message: input };
  const { message, type = input instanceof Error ? "error" : "info", duration, id } = given;
  if (typeof message !== "string" || !message.trim())
    refuse(message, "a toast's message", "some text");
  if (!TYPES.includes(type))
    refuse(type, "a toast's type", `one of ${TYPES.join(", ")}`);
  if (duration != null && !(typeof duration === "number" && duration >= 0)) {
    refuse(duration, "a toast's duration", "a number of milliseconds");
  }
  if (id != null && !isKey(id))
    refuse(id, "a toast's id", "a string or a number");
  return { ...given, message, type };
}
function checkId(id) {
  return isKey(id) ? `${id}` : refuse(id, "dismiss", "a toast's id; clear() removes them all");
}

// dist/production/elements/toasts/view.js
var RING = "M8 1a7 7 0 0 0 0 14A7 7 0 0 0 8 1";
var ICONS = {
  info: `${RING}M8 7.5v4M8 4.75v.01`,
  success: `${RING}M5 8.25l2 2 4-4.25`,
  warning: "M8 1.5l7 13H1zM8 6.5v3M8 12v.01",
  error: `${RING}M5.75 5.75l4.5 4.5m0-4.5l-4.5 4.5`
};
function Toasts(own, { element }) {
  const toasts = observableArray([]);
  const shown = pureComputed(() => toasts().slice(0, Math.max(1, own.max())));
  const isHovered = observable(false);
  const hasFocus = observable(false);
  const isPageHidden = observable(false);
  const isPaused = pureComputed(() => isHovered() || hasFocus() || isPageHidden());
  let stack;
  let focusOrigin = null;
  let serial = 0;
  if (element) {
    const page = element.ownerDocument;
    const notePage = () => isPageHidden(page.hidden);
    notePage();
    page.addEventListener("visibilitychange", notePage);
    onDispose(() => page.removeEventListener("visibilitychange", notePage));
  }
  function keepingFocus(change, staysInside) {
    const buttons = () => [...stack.querySelectorAll("button")];
    const focusedAt = () => buttons().indexOf(stack.getRootNode().activeElement);
    const at = focusedAt();
    change();
    if (at >= 0 && focusedAt() < 0) {
      const neighbour = staysInside ? buttons()[at] ?? buttons().at(-1) : void 0;
      (neighbour ?? focusOrigin)?.focus({ preventScroll: true });
    }
    hasFocus(focusedAt() >= 0);
    if (!toasts().length)
      isHovered(false);
  }
  function remove(gone, reason, staysInside = true) {
    keepingFocus(() => toasts(toasts().filter((toast) => !gone.includes(toast))), staysInside);
    for (const toast of gone)
      own.dismissed.send({ ...toast, reason });
  }
  const withId = (id) => toasts().filter((toast) => toast.id != null && `${toast.id}` === id);
  own.show.subscribe((input) => {
    const toast = checkToast(input);
    const [earlier] = toast.id == null ? [] : withId(`${toast.id}`);
    keepingFocus(() => earlier ? toasts.replace(earlier, toast) : toasts.push(toast), true);
  });
  own.dismiss.subscribe((id) => remove(withId(checkId(id)), "command"));
  own.clear.subscribe(() => remove(toasts(), "command"));
  function onFocusIn({ relatedTarget }) {
    if (relatedTarget && !stack.contains(relatedTarget))
      focusOrigin = relatedTarget;
    hasFocus(true);
  }
  function toastView(toast) {
    const messageId = `message-${++serial}`;
    countDown(toast.duration ?? own.duration.peek(), isPaused, () => remove([toast], "timeout"));
    const onKeyDown = (event2) => {
      if (event2.key !== "Escape")
        return;
      event2.preventDefault();
      event2.stopPropagation();
      remove([toast], "user");
    };
    const onClick = (event2) => remove([toast], "user", !event2.detail);
    return jsx("div", { class: ["toast", toast.type], part: `toast ${toast.type}`, onKeyDown, children: [jsx("span", { part: "icon", children: jsx(Icon, { path: ICONS[toast.type] }) }), jsx("div", { part: "message", id: messageId, role: toast.type === "error" && "alert", children: toast.message }), jsx("button", { type: "button", part: "dismiss", "aria-label": own.dismissLabel, "aria-describedby": messageId, onClick, children: jsx(Icon, { path: "M4 4l8 8m0-8l-8 8" }) })] });
  }
  return jsx("section", { part: "region", "data-placement": own.placement, "aria-label": () => shown().length ? own.label() : void 0, children: jsx("div", { class: "stack", role: "status", "aria-live": "polite", "aria-atomic": "false", ref: (node) => stack = node, onPointerEnter: () => isHovered(true), onPointerLeave: () => isHovered(false), onFocusIn, onFocusOut: () => hasFocus(false), children: each(shown, toastView) }) });
}

// dist/production/elements/toasts/index.js
var ElkoToasts = defineElement("elko-toasts", { params, styles: [theme, styles] }, Toasts);

// stories/toasts.stories.ts
var toasts_stories_default = { title: "Elements/Toasts", ...meta(ElkoToasts) };
var Basic = {
  args: { duration: 8e3 },
  play({ canvasElement }) {
    canvasElement.querySelector("elko-toasts")?.show({ message: "Your changes are saved.", type: "success" });
  }
};
var Types = {
  args: { duration: 0, placement: "top-end" },
  play({ canvasElement }) {
    const toasts = canvasElement.querySelector("elko-toasts");
    toasts?.show("A new version is ready.");
    toasts?.show({ message: "The invoice was sent.", type: "success" });
    toasts?.show({ message: "Your storage is nearly full.", type: "warning" });
    toasts?.show({ message: "The upload failed. Check your connection and try again.", type: "error" });
  }
};
export {
  Basic,
  Types,
  toasts_stories_default as default
};
