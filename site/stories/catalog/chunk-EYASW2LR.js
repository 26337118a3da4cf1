import {
  jsx,
  resolve,
  selfMounting
} from "./chunk-2HPUOW45.js";

// dist/production/src/dom/unsafe-html.js
function parse(markup, place) {
  const template = place.$_ad.createElement("template");
  const namespace = place.$_bs("");
  const { content } = template;
  if (namespace) {
    const context = content.ownerDocument.createElementNS(namespace, place.$_bM.localName);
    context.innerHTML = markup;
    while (context.firstChild)
      content.append(context.firstChild);
  } else {
    template.innerHTML = markup;
  }
  return place.$_ad.importNode(content, place.$_M ?? true);
}
var UnsafeHTML = /* @__PURE__ */ selfMounting("unsafeHTML", (params, place) => place.$_au(parse(params.unsafeHTML, place), true));
function LiveHTML({ markup }) {
  return () => unsafeHTML(resolve(markup));
}
function unsafeHTML(markup) {
  if (typeof markup === "function")
    return jsx(LiveHTML, { markup });
  return markup == null ? jsx(() => null, {}) : jsx(UnsafeHTML, { unsafeHTML: markup });
}

export {
  unsafeHTML
};
