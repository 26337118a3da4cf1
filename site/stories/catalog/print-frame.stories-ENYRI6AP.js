import {
  theme
} from "./chunk-HBPHABQB.js";
import {
  unsafeHTML
} from "./chunk-EYASW2LR.js";
import {
  command,
  event
} from "./chunk-XK3KTTZX.js";
import {
  css,
  defineElement,
  jsx,
  meta,
  onDispose,
  onMount,
  string
} from "./chunk-2HPUOW45.js";

// dist/production/elements/print-frame/params.js
var params = {
  /** The document's address. Only one from the page's own origin can be printed. */
  src: string(""),
  /** The document as HTML, in place of `src`. Its scripts do not run. */
  srcdoc: string(""),
  /** The accessible name of the frame. */
  label: string("Document"),
  /** Shown while there is no document. */
  emptyLabel: string("No document"),
  /** Opens the browser's print dialog for the document, as soon as it has loaded. */
  print: command(),
  /** A document has loaded. */
  loaded: event(),
  /** The document was handed to the print dialog. Browsers do not tell whether the user went on to print. */
  printed: event(),
  /** The document could not be printed. Unless this is cancelled, the error is logged too. */
  printFailed: event({ cancelable: true })
};

// dist/production/elements/print-frame/styles.js
var styles = css`
  :host { display: block; height: 24em }
  iframe, [part=empty] { width: 100%; height: 100%; border: 1px solid var(--_border); border-radius: var(--_radius) }
  /* Paper is white in a dark page too, because most documents assume so. */
  iframe { display: block; background: var(--elko-print-frame-paper, white) }
  [part=empty] { display: grid; place-items: center; background: var(--_hover); color: var(--_muted) }
`;

// dist/production/elements/print-frame/printing.js
function isLoading(frame) {
  const page = frame.contentDocument;
  if (!page)
    return false;
  const awaitsPage = frame.hasAttribute("srcdoc") || !!frame.src && frame.src !== "about:blank";
  return page.readyState !== "complete" || awaitsPage && page.URL === "about:blank";
}
function failure(problem, cause) {
  return Error(`elko: <elko-print-frame> cannot print: ${problem}`, { cause });
}
function printFrame(frame) {
  const view = frame?.contentWindow;
  if (!frame || !view)
    return failure("it has no document. Set src or srcdoc first");
  if (!frame.src && !frame.srcdoc)
    return failure("src is a javascript: URL");
  const [visit] = frame.contentDocument ? view.performance.getEntriesByType("navigation") : [];
  const status = visit?.responseStatus ?? 0;
  if (status >= 400)
    return failure(`${frame.src} answered with status ${status}`);
  try {
    view.print();
    return void 0;
  } catch (cause) {
    const problem = frame.contentDocument ? String(cause) : `${frame.src} is from another origin, or did not load`;
    return failure(problem, cause);
  }
}

// dist/production/elements/print-frame/view.js
var SANDBOX = "allow-same-origin allow-modals";
function PrintFrame(own) {
  let frame;
  let isWaiting = false;
  function printIfReady() {
    if (!isWaiting || frame && isLoading(frame))
      return;
    isWaiting = false;
    const error = printFrame(frame);
    if (!error)
      own.printed.send();
    else if (own.printFailed.send(error))
      console.error(error);
  }
  own.print.subscribe(() => {
    isWaiting = true;
    printIfReady();
  });
  function onLoad({ target }) {
    if (target !== frame || isLoading(frame))
      return;
    own.loaded.send();
    printIfReady();
  }
  function hold(node) {
    frame = node;
    onDispose(() => frame === node && (frame = void 0));
  }
  function Empty2() {
    onMount(printIfReady);
    return jsx("div", { part: "empty", children: own.emptyLabel });
  }
  return () => {
    const markup = own.srcdoc();
    const source = markup ? { sandbox: SANDBOX, srcdoc: unsafeHTML(markup) } : own.src().trim() && { src: own.src() };
    return source ? jsx("iframe", { part: "frame", title: own.label, ...source, onLoad, ref: hold }) : jsx(Empty2, {});
  };
}

// dist/production/elements/print-frame/index.js
var ElkoPrintFrame = defineElement("elko-print-frame", { params, styles: [theme, styles] }, PrintFrame);

// stories/print-frame.stories.ts
var print_frame_stories_default = { title: "Elements/Print frame", ...meta(ElkoPrintFrame) };
var srcdoc = `<!doctype html>
<html lang="en">
<title>Invoice 1042</title>
<style>
  body { margin: 2em; font: 15px/1.5 system-ui, sans-serif }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 0.5em 0; border-bottom: 1px solid #ccc; text-align: start }
  tr > :last-child { text-align: end }
</style>
<h1>Invoice 1042</h1>
<table>
  <tr><th>Item<th>Amount
  <tr><td>Team plan, 4 seats<td>\u20AC96.00
  <tr><td>Extra storage<td>\u20AC12.00
  <tr><th>Total<th>\u20AC108.00
</table>`;
var Basic = { args: { label: "Invoice 1042", srcdoc } };
var Empty = { args: { emptyLabel: "Choose an invoice" } };
export {
  Basic,
  Empty,
  print_frame_stories_default as default
};
