import "./chunk-HOJ2WQJS.js";
import "./chunk-Y5OARKKW.js";
import "./chunk-EYASW2LR.js";
import "./chunk-XPVNMAWZ.js";
import "./chunk-5T5PPRPX.js";
import "./chunk-OMXNNJLP.js";
import {
  command,
  event
} from "./chunk-XK3KTTZX.js";
import "./chunk-4VNATZG7.js";
import {
  css,
  defineElement,
  jsx,
  meta,
  prop_exports
} from "./chunk-2HPUOW45.js";

// stories/counter.tsx
var Counter = defineElement("x-counter", {
  params: {
    /** How many times it has been clicked. */
    count: prop_exports.number(0, { reflect: true }),
    /** Sets the count to zero. */
    reset: command(),
    /** It was clicked. The detail is the new count. */
    counted: event()
  },
  styles: css`button { font: inherit }`
}, ({ count, reset, counted }) => {
  reset.subscribe(() => count(0));
  const increment = () => {
    count(count() + 1);
    counted.send(count());
  };
  return /* @__PURE__ */ jsx("button", { onClick: increment, children: [
    "Clicked ",
    count,
    " times"
  ] });
});

// stories/counter.stories.ts
var counter_stories_default = { title: "First steps/Counter", ...meta(Counter) };
var Basic = { args: { count: 3 } };
export {
  Basic,
  counter_stories_default as default
};
