import "./chunk-HOJ2WQJS.js";
import "./chunk-Y5OARKKW.js";
import "./chunk-EYASW2LR.js";
import "./chunk-XPVNMAWZ.js";
import "./chunk-5T5PPRPX.js";
import "./chunk-OMXNNJLP.js";
import {
  command
} from "./chunk-XK3KTTZX.js";
import {
  each
} from "./chunk-4VNATZG7.js";
import {
  css,
  defineElement,
  jsx,
  meta,
  observable,
  prop_exports
} from "./chunk-2HPUOW45.js";

// stories/todo-list.tsx
var TodoList = defineElement("x-todo-list", {
  params: {
    /** What is left to do. */
    items: prop_exports.json([], { notify: true }),
    /** Adds an item at the end. */
    add: command()
  },
  styles: css`:host { display: block } input, button { font: inherit } li { margin-block: 0.25rem }`
}, ({ items, add }) => {
  const draft = observable("");
  add.subscribe((text) => items([...items(), text]));
  const submit = (submission) => {
    submission.preventDefault();
    add.send(draft());
    draft("");
  };
  const removeAt = (position) => items(items().filter((_, index) => index !== position));
  return /* @__PURE__ */ jsx("form", { onSubmit: submit, children: [
    /* @__PURE__ */ jsx("input", { "aria-label": "New item", required: true, "bind:value": draft }),
    " ",
    /* @__PURE__ */ jsx("button", { children: "Add" }),
    /* @__PURE__ */ jsx("ul", { children: each(items, (text, index) => /* @__PURE__ */ jsx("li", { children: [
      text,
      " ",
      /* @__PURE__ */ jsx("button", { type: "button", onClick: () => removeAt(index()), children: "Done" })
    ] }), { fallback: /* @__PURE__ */ jsx("li", { children: "Nothing to do" }) }) })
  ] });
});

// stories/todo-list.stories.ts
var todo_list_stories_default = { title: "First steps/To-do list", ...meta(TodoList) };
var Basic = { args: { items: ["Read the README", "Write an element"] } };
var Empty = {};
export {
  Basic,
  Empty,
  todo_list_stories_default as default
};
