import "./chunk-HOJ2WQJS.js";
import "./chunk-Y5OARKKW.js";
import {
  unsafeHTML
} from "./chunk-EYASW2LR.js";
import "./chunk-XPVNMAWZ.js";
import "./chunk-5T5PPRPX.js";
import "./chunk-OMXNNJLP.js";
import "./chunk-XK3KTTZX.js";
import {
  computed,
  each,
  pureComputed
} from "./chunk-4VNATZG7.js";
import {
  Fragment,
  jsx,
  meta,
  observable,
  onDispose,
  onMount,
  render,
  unowned
} from "./chunk-2HPUOW45.js";

// catalog:contents
var manifest = { "schemaVersion": "2.1.0", "modules": [{ "kind": "javascript-module", "path": "elements/combobox/index.ts", "declarations": [{ "kind": "class", "customElement": true, "name": "ElkoCombobox", "tagName": "elko-combobox", "description": "A form control for choosing one option by typing part of it. It fires `input` and `change` when the user chooses.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "value", "fieldName": "value", "description": "The value of the chosen option, or the empty string for none.", "type": { "text": "string" }, "default": '""' }, { "name": "options", "fieldName": "options", "description": "The options, which are filtered as the user types. With `loadOptions`, they only give `value` its label.", "type": { "text": "readonly (string | ComboboxOption)[]" }, "default": "[]" }, { "name": "debounce", "fieldName": "debounce", "description": "How long typing must pause before `loadOptions` is asked, in milliseconds.", "type": { "text": "number" }, "default": "0" }, { "name": "allow-custom", "fieldName": "allowCustom", "description": "Accepts text that matches no option as the value.", "type": { "text": "boolean" }, "default": "false" }, { "name": "label", "fieldName": "label", "description": "A label above the field. Leave it out if the page has a `<label>` for the element.", "type": { "text": "string" }, "default": '""' }, { "name": "placeholder", "fieldName": "placeholder", "description": "Shown in the field while it is empty.", "type": { "text": "string" }, "default": '""' }, { "name": "toggle-label", "fieldName": "toggleLabel", "description": "The accessible name of the button that opens the list.", "type": { "text": "string" }, "default": '"Show options"' }, { "name": "empty-label", "fieldName": "emptyLabel", "description": "Shown when no option matches.", "type": { "text": "string" }, "default": '"No matches"' }, { "name": "loading-label", "fieldName": "loadingLabel", "description": "Shown while `loadOptions` is working.", "type": { "text": "string" }, "default": '"Loading\u2026"' }, { "name": "error-label", "fieldName": "errorLabel", "description": "Shown when `loadOptions` has failed.", "type": { "text": "string" }, "default": '"Could not load the options"' }, { "name": "count-label", "fieldName": "countLabel", "description": "Tells a screen reader how many options match, which replaces `{count}`.", "type": { "text": "string" }, "default": '"Options: {count}"' }, { "name": "name", "fieldName": "name", "type": { "text": "string" }, "default": '""', "description": "The name that its value is submitted under.", "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "name": "disabled", "fieldName": "disabled", "type": { "text": "boolean" }, "default": "false", "description": "Whether it is disabled.", "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "name": "required", "fieldName": "required", "type": { "text": "boolean" }, "default": "false", "description": "Whether it needs a value to be valid.", "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }], "members": [{ "kind": "field", "name": "value", "description": "The value of the chosen option, or the empty string for none.", "type": { "text": "string" }, "default": '""', "attribute": "value" }, { "kind": "field", "name": "options", "description": "The options, which are filtered as the user types. With `loadOptions`, they only give `value` its label.", "type": { "text": "readonly (string | ComboboxOption)[]" }, "default": "[]", "attribute": "options" }, { "kind": "field", "name": "loadOptions", "description": "Asked for the options when the list opens and as the user types. Only its latest answer is shown.", "type": { "text": "OptionLoader | undefined" } }, { "kind": "field", "name": "debounce", "description": "How long typing must pause before `loadOptions` is asked, in milliseconds.", "type": { "text": "number" }, "default": "0", "attribute": "debounce" }, { "kind": "field", "name": "allowCustom", "description": "Accepts text that matches no option as the value.", "type": { "text": "boolean" }, "default": "false", "attribute": "allow-custom" }, { "kind": "field", "name": "label", "description": "A label above the field. Leave it out if the page has a `<label>` for the element.", "type": { "text": "string" }, "default": '""', "attribute": "label" }, { "kind": "field", "name": "placeholder", "description": "Shown in the field while it is empty.", "type": { "text": "string" }, "default": '""', "attribute": "placeholder" }, { "kind": "field", "name": "toggleLabel", "description": "The accessible name of the button that opens the list.", "type": { "text": "string" }, "default": '"Show options"', "attribute": "toggle-label" }, { "kind": "field", "name": "emptyLabel", "description": "Shown when no option matches.", "type": { "text": "string" }, "default": '"No matches"', "attribute": "empty-label" }, { "kind": "field", "name": "loadingLabel", "description": "Shown while `loadOptions` is working.", "type": { "text": "string" }, "default": '"Loading\u2026"', "attribute": "loading-label" }, { "kind": "field", "name": "errorLabel", "description": "Shown when `loadOptions` has failed.", "type": { "text": "string" }, "default": '"Could not load the options"', "attribute": "error-label" }, { "kind": "field", "name": "countLabel", "description": "Tells a screen reader how many options match, which replaces `{count}`.", "type": { "text": "string" }, "default": '"Options: {count}"', "attribute": "count-label" }, { "kind": "field", "name": "name", "type": { "text": "string" }, "default": '""', "description": "The name that its value is submitted under.", "attribute": "name", "reflects": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "disabled", "type": { "text": "boolean" }, "default": "false", "description": "Whether it is disabled.", "attribute": "disabled", "reflects": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "required", "type": { "text": "boolean" }, "default": "false", "description": "Whether it needs a value to be valid.", "attribute": "required", "reflects": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "form", "type": { "text": "HTMLFormElement | null" }, "description": "The form that it belongs to.", "readonly": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "labels", "type": { "text": "NodeList" }, "description": "Its labels.", "readonly": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "validity", "type": { "text": "ValidityState" }, "description": "The ways in which it is invalid.", "readonly": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "validationMessage", "type": { "text": "string" }, "description": "Why it is invalid.", "readonly": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "field", "name": "willValidate", "type": { "text": "boolean" }, "description": "Whether its form validates it.", "readonly": true, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "method", "name": "checkValidity", "description": "Returns whether it is valid.", "parameters": [], "return": { "type": { "text": "boolean" } }, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "method", "name": "reportValidity", "description": "Returns whether it is valid, and shows why if it is not.", "parameters": [], "return": { "type": { "text": "boolean" } }, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "kind": "method", "name": "setCustomValidity", "description": 'Makes it invalid; "" undoes that.', "parameters": [{ "name": "message", "type": { "text": "string" } }], "return": { "type": { "text": "void" } }, "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }], "events": [{ "name": "load-failed", "description": "`loadOptions` threw or rejected, with this error. Unless this is cancelled, the error is logged too.", "type": { "text": "CustomEvent<unknown>" } }, { "name": "input", "type": { "text": "Event" }, "description": "The user has edited the value.", "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }, { "name": "change", "type": { "text": "Event" }, "description": "The user has committed a value.", "inheritedFrom": { "name": "FormControlMembers", "package": "elko" } }], "slots": [], "cssParts": [{ "name": "label", "description": "The label above the field." }, { "name": "field", "description": "The box around the input and its button." }, { "name": "input", "description": "The text input." }, { "name": "toggle", "description": "The button that opens the list." }, { "name": "popup", "description": "The box around the list." }, { "name": "listbox", "description": "The list." }, { "name": "option", "description": "Each option." }, { "name": "active", "description": "The option that the arrow keys have reached." }, { "name": "selected", "description": "The chosen option." }, { "name": "message", "description": "The text for loading, for a failure and for no matches." }], "cssProperties": [{ "name": "--elko-background", "description": "The colour behind the field and the list.", "default": "Canvas" }, { "name": "--elko-color", "description": "The colour of their text.", "default": "CanvasText" }, { "name": "--elko-accent", "description": "The colour of the active option and the focus ring." }, { "name": "--elko-error", "description": "The border of a field that was left invalid." }, { "name": "--elko-border-color", "description": "The colour of borders." }, { "name": "--elko-radius", "description": "The rounding of corners.", "default": "0.5em" }], "cssStates": [] }], "exports": [{ "kind": "js", "name": "ElkoCombobox", "declaration": { "name": "ElkoCombobox", "module": "elements/combobox/index.ts" } }, { "kind": "custom-element-definition", "name": "elko-combobox", "declaration": { "name": "ElkoCombobox", "module": "elements/combobox/index.ts" } }] }, { "kind": "javascript-module", "path": "elements/print-frame/index.ts", "declarations": [{ "kind": "class", "customElement": true, "name": "ElkoPrintFrame", "tagName": "elko-print-frame", "description": "Shows a document, and prints it, without the page around it, on the `print` command.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "src", "fieldName": "src", "description": "The document's address. Only one from the page's own origin can be printed.", "type": { "text": "string" }, "default": '""' }, { "name": "srcdoc", "fieldName": "srcdoc", "description": "The document as HTML, in place of `src`. Its scripts do not run.", "type": { "text": "string" }, "default": '""' }, { "name": "label", "fieldName": "label", "description": "The accessible name of the frame.", "type": { "text": "string" }, "default": '"Document"' }, { "name": "empty-label", "fieldName": "emptyLabel", "description": "Shown while there is no document.", "type": { "text": "string" }, "default": '"No document"' }], "members": [{ "kind": "field", "name": "src", "description": "The document's address. Only one from the page's own origin can be printed.", "type": { "text": "string" }, "default": '""', "attribute": "src" }, { "kind": "field", "name": "srcdoc", "description": "The document as HTML, in place of `src`. Its scripts do not run.", "type": { "text": "string" }, "default": '""', "attribute": "srcdoc" }, { "kind": "field", "name": "label", "description": "The accessible name of the frame.", "type": { "text": "string" }, "default": '"Document"', "attribute": "label" }, { "kind": "field", "name": "emptyLabel", "description": "Shown while there is no document.", "type": { "text": "string" }, "default": '"No document"', "attribute": "empty-label" }, { "kind": "method", "name": "print", "description": "Opens the browser's print dialog for the document, as soon as it has loaded.", "parameters": [], "return": { "type": { "text": "void" } } }], "events": [{ "name": "loaded", "description": "A document has loaded.", "type": { "text": "CustomEvent<void>" } }, { "name": "printed", "description": "The document was handed to the print dialog. Browsers do not tell whether the user went on to print.", "type": { "text": "CustomEvent<void>" } }, { "name": "print-failed", "description": "The document could not be printed. Unless this is cancelled, the error is logged too.", "type": { "text": "CustomEvent<NoInfer<Error>>" } }], "slots": [], "cssParts": [{ "name": "frame", "description": "The iframe." }, { "name": "empty", "description": "What is shown while there is no document." }], "cssProperties": [{ "name": "--elko-print-frame-paper", "description": "The colour behind the document.", "default": "white" }, { "name": "--elko-background", "description": "The colour of the box while there is no document.", "default": "Canvas" }, { "name": "--elko-color", "description": "The colour of text.", "default": "CanvasText" }, { "name": "--elko-border-color", "description": "The colour of the border." }, { "name": "--elko-radius", "description": "The rounding of corners.", "default": "0.5em" }], "cssStates": [] }], "exports": [{ "kind": "js", "name": "ElkoPrintFrame", "declaration": { "name": "ElkoPrintFrame", "module": "elements/print-frame/index.ts" } }, { "kind": "custom-element-definition", "name": "elko-print-frame", "declaration": { "name": "ElkoPrintFrame", "module": "elements/print-frame/index.ts" } }] }, { "kind": "javascript-module", "path": "elements/table/index.ts", "declarations": [{ "kind": "class", "customElement": true, "name": "ElkoTable", "tagName": "elko-table", "description": "A data grid that sorts, filters and selects, and renders only the rows that are in view.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "columns", "fieldName": "columns", "description": "The columns, or just their keys. Without any, each member of the first row is one.", "type": { "text": "readonly (string | TableColumn<object>)[]" }, "default": "[]" }, { "name": "rows", "fieldName": "rows", "description": "The data, one object for each row. It is never changed; set it again to show a change.", "type": { "text": "readonly object[]" }, "default": "[]" }, { "name": "row-key", "fieldName": "rowKey", "description": "The member that is a row's key. A row without it has its index in `rows` as its key.", "type": { "text": "string" }, "default": '"id"' }, { "name": "sort-by", "fieldName": "sortBy", "description": "The key of the column to sort by, or the empty string for the order of `rows`.", "type": { "text": "string" }, "default": '""' }, { "name": "sort-direction", "fieldName": "sortDirection", "description": "The direction of the sort.", "type": { "text": '"ascending" | "descending"' }, "default": '"ascending"' }, { "name": "filter", "fieldName": "filter", "description": "Shows only the rows that hold every word of this text.", "type": { "text": "string" }, "default": '""' }, { "name": "filterable", "fieldName": "filterable", "description": "Shows a search field for `filter`.", "type": { "text": "boolean" }, "default": "false" }, { "name": "selection-mode", "fieldName": "selectionMode", "description": "How many rows can be selected. `multiple` adds a column of checkboxes.", "type": { "text": '"none" | "single" | "multiple"' }, "default": '"single"' }, { "name": "selected", "fieldName": "selected", "description": "The keys of the selected rows, including any that the filter hides.", "type": { "text": "readonly RowKey[]" }, "default": "[]" }, { "name": "label", "fieldName": "label", "description": "The accessible name of the grid.", "type": { "text": "string" }, "default": '"Table"' }, { "name": "filter-label", "fieldName": "filterLabel", "description": "The name and placeholder of the search field.", "type": { "text": "string" }, "default": '"Filter"' }, { "name": "empty-label", "fieldName": "emptyLabel", "description": "Shown when there are no rows, or none match.", "type": { "text": "string" }, "default": '"No rows"' }, { "name": "select-row-label", "fieldName": "selectRowLabel", "description": "The accessible name of each row's checkbox.", "type": { "text": "string" }, "default": '"Select row"' }, { "name": "select-all-label", "fieldName": "selectAllLabel", "description": "The accessible name of the checkbox in the header.", "type": { "text": "string" }, "default": '"Select all rows"' }, { "name": "count-label", "fieldName": "countLabel", "description": "Tells a screen reader how many rows match the filter, which replaces `{count}`.", "type": { "text": "string" }, "default": '"Rows: {count}"' }], "members": [{ "kind": "field", "name": "columns", "description": "The columns, or just their keys. Without any, each member of the first row is one.", "type": { "text": "readonly (string | TableColumn<object>)[]" }, "default": "[]", "attribute": "columns" }, { "kind": "field", "name": "rows", "description": "The data, one object for each row. It is never changed; set it again to show a change.", "type": { "text": "readonly object[]" }, "default": "[]", "attribute": "rows" }, { "kind": "field", "name": "rowKey", "description": "The member that is a row's key. A row without it has its index in `rows` as its key.", "type": { "text": "string" }, "default": '"id"', "attribute": "row-key" }, { "kind": "field", "name": "sortBy", "description": "The key of the column to sort by, or the empty string for the order of `rows`.", "type": { "text": "string" }, "default": '""', "attribute": "sort-by" }, { "kind": "field", "name": "sortDirection", "description": "The direction of the sort.", "type": { "text": '"ascending" | "descending"' }, "default": '"ascending"', "attribute": "sort-direction" }, { "kind": "field", "name": "filter", "description": "Shows only the rows that hold every word of this text.", "type": { "text": "string" }, "default": '""', "attribute": "filter" }, { "kind": "field", "name": "filterable", "description": "Shows a search field for `filter`.", "type": { "text": "boolean" }, "default": "false", "attribute": "filterable" }, { "kind": "field", "name": "selectionMode", "description": "How many rows can be selected. `multiple` adds a column of checkboxes.", "type": { "text": '"none" | "single" | "multiple"' }, "default": '"single"', "attribute": "selection-mode" }, { "kind": "field", "name": "selected", "description": "The keys of the selected rows, including any that the filter hides.", "type": { "text": "readonly RowKey[]" }, "default": "[]", "attribute": "selected" }, { "kind": "field", "name": "label", "description": "The accessible name of the grid.", "type": { "text": "string" }, "default": '"Table"', "attribute": "label" }, { "kind": "field", "name": "filterLabel", "description": "The name and placeholder of the search field.", "type": { "text": "string" }, "default": '"Filter"', "attribute": "filter-label" }, { "kind": "field", "name": "emptyLabel", "description": "Shown when there are no rows, or none match.", "type": { "text": "string" }, "default": '"No rows"', "attribute": "empty-label" }, { "kind": "field", "name": "selectRowLabel", "description": "The accessible name of each row's checkbox.", "type": { "text": "string" }, "default": '"Select row"', "attribute": "select-row-label" }, { "kind": "field", "name": "selectAllLabel", "description": "The accessible name of the checkbox in the header.", "type": { "text": "string" }, "default": '"Select all rows"', "attribute": "select-all-label" }, { "kind": "field", "name": "countLabel", "description": "Tells a screen reader how many rows match the filter, which replaces `{count}`.", "type": { "text": "string" }, "default": '"Rows: {count}"', "attribute": "count-label" }, { "kind": "method", "name": "scrollToRow", "description": "Scrolls to the row at this position, from 0, as the rows are sorted and filtered.", "parameters": [{ "name": "message", "type": { "text": "number" } }], "return": { "type": { "text": "void" } } }, { "kind": "method", "name": "scrollToKey", "description": "Scrolls to the row with this key, unless the filter hides it.", "parameters": [{ "name": "message", "type": { "text": "RowKey" } }], "return": { "type": { "text": "void" } } }, { "kind": "method", "name": "select", "description": "Selects the rows with these keys, and no others.", "parameters": [{ "name": "message", "type": { "text": "NoInfer<RowKey | readonly RowKey[]>" } }], "return": { "type": { "text": "void" } } }, { "kind": "method", "name": "selectAll", "description": "Adds every row that matches the filter to the selection.", "parameters": [], "return": { "type": { "text": "void" } } }, { "kind": "method", "name": "clearSelection", "description": "Selects no rows.", "parameters": [], "return": { "type": { "text": "void" } } }], "events": [{ "name": "sort-by-changed", "description": "The element has changed `sortBy`.", "type": { "text": "CustomEvent<string>" } }, { "name": "sort-direction-changed", "description": "The element has changed `sortDirection`.", "type": { "text": 'CustomEvent<"ascending" | "descending">' } }, { "name": "filter-changed", "description": "The element has changed `filter`.", "type": { "text": "CustomEvent<string>" } }, { "name": "selected-changed", "description": "The element has changed `selected`.", "type": { "text": "CustomEvent<readonly RowKey[]>" } }, { "name": "row-activated", "description": "The user pressed Enter on a row, or double-clicked it.", "type": { "text": "CustomEvent<NoInfer<{ key: RowKey; row: object; }>>" } }], "slots": [], "cssParts": [{ "name": "filter", "description": "The search field." }, { "name": "grid", "description": "The box that scrolls." }, { "name": "header", "description": "The row of column headers." }, { "name": "header-cell", "description": "Each column header." }, { "name": "row", "description": "Each row of data." }, { "name": "selected", "description": "A selected row." }, { "name": "cell", "description": "Each cell of data." }, { "name": "checkbox", "description": "The checkboxes for selecting rows." }, { "name": "empty", "description": "What is shown when there are no rows." }], "cssProperties": [{ "name": "--elko-table-row-height", "description": "The height of every row.", "default": "2.5em" }, { "name": "--elko-background", "description": "The colour behind the rows.", "default": "Canvas" }, { "name": "--elko-color", "description": "The colour of text.", "default": "CanvasText" }, { "name": "--elko-accent", "description": "The colour of the selection and the focus ring." }, { "name": "--elko-border-color", "description": "The colour of borders." }, { "name": "--elko-radius", "description": "The rounding of corners.", "default": "0.5em" }], "cssStates": [] }], "exports": [{ "kind": "js", "name": "ElkoTable", "declaration": { "name": "ElkoTable", "module": "elements/table/index.ts" } }, { "kind": "custom-element-definition", "name": "elko-table", "declaration": { "name": "ElkoTable", "module": "elements/table/index.ts" } }] }, { "kind": "javascript-module", "path": "elements/tabs/index.ts", "declarations": [{ "kind": "class", "customElement": true, "name": "ElkoTabs", "tagName": "elko-tabs", "description": "A list of tabs that shows one of its children at a time.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "tabs", "fieldName": "tabs", "description": "The tabs, in order. Without it they are read from the children, in the browser.", "type": { "text": "readonly (string | Tab)[]" }, "default": "[]" }, { "name": "selected", "fieldName": "selected", "description": "The name of the selected tab. The first enabled tab is shown while it names none.", "type": { "text": "string" }, "default": '""' }, { "name": "orientation", "fieldName": "orientation", "description": "Which way the strip runs.", "type": { "text": '"horizontal" | "vertical"' }, "default": '"horizontal"' }, { "name": "activation", "fieldName": "activation", "description": "Whether an arrow key selects a tab, or only moves the focus until Enter or Space.", "type": { "text": '"automatic" | "manual"' }, "default": '"automatic"' }, { "name": "label", "fieldName": "label", "description": "The accessible name of the strip.", "type": { "text": "string" }, "default": '""' }], "members": [{ "kind": "field", "name": "tabs", "description": "The tabs, in order. Without it they are read from the children, in the browser.", "type": { "text": "readonly (string | Tab)[]" }, "default": "[]", "attribute": "tabs" }, { "kind": "field", "name": "selected", "description": "The name of the selected tab. The first enabled tab is shown while it names none.", "type": { "text": "string" }, "default": '""', "attribute": "selected", "reflects": true }, { "kind": "field", "name": "orientation", "description": "Which way the strip runs.", "type": { "text": '"horizontal" | "vertical"' }, "default": '"horizontal"', "attribute": "orientation" }, { "kind": "field", "name": "activation", "description": "Whether an arrow key selects a tab, or only moves the focus until Enter or Space.", "type": { "text": '"automatic" | "manual"' }, "default": '"automatic"', "attribute": "activation" }, { "kind": "field", "name": "label", "description": "The accessible name of the strip.", "type": { "text": "string" }, "default": '""', "attribute": "label" }], "events": [{ "name": "selected-changed", "description": "The element has changed `selected`.", "type": { "text": "CustomEvent<string>" } }], "slots": [{ "name": "", "description": "The panels. Each child is one, titled by its `label` attribute; with `tabs`, put it in the slot of its name." }], "cssParts": [{ "name": "tablist", "description": "The strip of tabs." }, { "name": "tab", "description": "Each tab." }, { "name": "selected", "description": "The selected tab." }, { "name": "panel", "description": "The box around each panel." }], "cssProperties": [{ "name": "--elko-accent", "description": "The mark on the selected tab, and the focus ring." }, { "name": "--elko-border-color", "description": "The line along the strip." }, { "name": "--elko-radius", "description": "The rounding of corners.", "default": "0.5em" }], "cssStates": [] }], "exports": [{ "kind": "js", "name": "ElkoTabs", "declaration": { "name": "ElkoTabs", "module": "elements/tabs/index.ts" } }, { "kind": "custom-element-definition", "name": "elko-tabs", "declaration": { "name": "ElkoTabs", "module": "elements/tabs/index.ts" } }] }, { "kind": "javascript-module", "path": "elements/toasts/index.ts", "declarations": [{ "kind": "class", "customElement": true, "name": "ElkoToasts", "tagName": "elko-toasts", "description": "A stack of short messages at an edge of the window, which screen readers announce.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "duration", "fieldName": "duration", "description": "How long a toast stays, in milliseconds. 0 keeps it until it is dismissed.", "type": { "text": "number" }, "default": "5000" }, { "name": "max", "fieldName": "max", "description": "How many toasts are shown at once. The rest wait their turn.", "type": { "text": "number" }, "default": "5" }, { "name": "placement", "fieldName": "placement", "description": "Where in the window the stack is.", "type": { "text": '"bottom" | "top" | "top-start" | "top-end" | "bottom-start" | "bottom-end"' }, "default": '"bottom-end"' }, { "name": "label", "fieldName": "label", "description": "The accessible name of the stack.", "type": { "text": "string" }, "default": '"Notifications"' }, { "name": "dismiss-label", "fieldName": "dismissLabel", "description": "The accessible name of each toast's close button.", "type": { "text": "string" }, "default": '"Dismiss"' }], "members": [{ "kind": "field", "name": "duration", "description": "How long a toast stays, in milliseconds. 0 keeps it until it is dismissed.", "type": { "text": "number" }, "default": "5000", "attribute": "duration" }, { "kind": "field", "name": "max", "description": "How many toasts are shown at once. The rest wait their turn.", "type": { "text": "number" }, "default": "5", "attribute": "max" }, { "kind": "field", "name": "placement", "description": "Where in the window the stack is.", "type": { "text": '"bottom" | "top" | "top-start" | "top-end" | "bottom-start" | "bottom-end"' }, "default": '"bottom-end"', "attribute": "placement" }, { "kind": "field", "name": "label", "description": "The accessible name of the stack.", "type": { "text": "string" }, "default": '"Notifications"', "attribute": "label" }, { "kind": "field", "name": "dismissLabel", "description": "The accessible name of each toast's close button.", "type": { "text": "string" }, "default": '"Dismiss"', "attribute": "dismiss-label" }, { "kind": "method", "name": "show", "description": "Shows a message.", "parameters": [{ "name": "message", "type": { "text": "NoInfer<string | Toast>" } }], "return": { "type": { "text": "void" } } }, { "kind": "method", "name": "dismiss", "description": "Removes the toast with this id.", "parameters": [{ "name": "message", "type": { "text": "string | number" } }], "return": { "type": { "text": "void" } } }, { "kind": "method", "name": "clear", "description": "Removes every toast, shown or waiting.", "parameters": [], "return": { "type": { "text": "void" } } }], "events": [{ "name": "dismissed", "description": "A toast has gone. The detail is the toast, with the reason.", "type": { "text": "CustomEvent<NoInfer<ToastDismissal>>" } }], "slots": [], "cssParts": [{ "name": "region", "description": "The stack, which is fixed to the window." }, { "name": "toast", "description": "Each toast. It also has its type as a part." }, { "name": "info", "description": "A toast of this type." }, { "name": "success", "description": "A toast of this type." }, { "name": "warning", "description": "A toast of this type." }, { "name": "error", "description": "A toast of this type." }, { "name": "icon", "description": "The sign of a toast's type." }, { "name": "message", "description": "A toast's text." }, { "name": "dismiss", "description": "The button that closes a toast." }], "cssProperties": [{ "name": "--elko-background", "description": "The colour behind a toast's text.", "default": "Canvas" }, { "name": "--elko-color", "description": "The colour of text.", "default": "CanvasText" }, { "name": "--elko-accent", "description": "The colour of an info toast, and the focus ring." }, { "name": "--elko-success", "description": "The colour of a success toast." }, { "name": "--elko-warning", "description": "The colour of a warning toast." }, { "name": "--elko-error", "description": "The colour of an error toast." }, { "name": "--elko-border-color", "description": "The colour of borders." }, { "name": "--elko-radius", "description": "The rounding of corners.", "default": "0.5em" }], "cssStates": [] }], "exports": [{ "kind": "js", "name": "ElkoToasts", "declaration": { "name": "ElkoToasts", "module": "elements/toasts/index.ts" } }, { "kind": "custom-element-definition", "name": "elko-toasts", "declaration": { "name": "ElkoToasts", "module": "elements/toasts/index.ts" } }] }, { "kind": "javascript-module", "path": "stories/counter.tsx", "declarations": [{ "kind": "class", "customElement": true, "name": "Counter", "tagName": "x-counter", "description": "A button that counts its clicks. It is the README's example: one prop, one command and one event.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "count", "fieldName": "count", "description": "How many times it has been clicked.", "type": { "text": "number" }, "default": "0" }], "members": [{ "kind": "field", "name": "count", "description": "How many times it has been clicked.", "type": { "text": "number" }, "default": "0", "attribute": "count", "reflects": true }, { "kind": "method", "name": "reset", "description": "Sets the count to zero.", "parameters": [], "return": { "type": { "text": "void" } } }], "events": [{ "name": "counted", "description": "It was clicked. The detail is the new count.", "type": { "text": "CustomEvent<number>" } }], "slots": [], "cssParts": [], "cssProperties": [], "cssStates": [] }], "exports": [{ "kind": "js", "name": "Counter", "declaration": { "name": "Counter", "module": "stories/counter.tsx" } }, { "kind": "custom-element-definition", "name": "x-counter", "declaration": { "name": "Counter", "module": "stories/counter.tsx" } }] }, { "kind": "javascript-module", "path": "stories/todo-list.tsx", "declarations": [{ "kind": "class", "customElement": true, "name": "TodoList", "tagName": "x-todo-list", "description": "A list of things to do, which shows `each`, `bind:value` and a prop that notifies.", "superclass": { "name": "HTMLElement", "package": "global:" }, "attributes": [{ "name": "items", "fieldName": "items", "description": "What is left to do.", "type": { "text": "string[]" }, "default": "[]" }], "members": [{ "kind": "field", "name": "items", "description": "What is left to do.", "type": { "text": "string[]" }, "default": "[]", "attribute": "items" }, { "kind": "method", "name": "add", "description": "Adds an item at the end.", "parameters": [{ "name": "message", "type": { "text": "string" } }], "return": { "type": { "text": "void" } } }], "events": [{ "name": "items-changed", "description": "The element has changed `items`.", "type": { "text": "CustomEvent<string[]>" } }], "slots": [], "cssParts": [], "cssProperties": [], "cssStates": [] }], "exports": [{ "kind": "js", "name": "TodoList", "declaration": { "name": "TodoList", "module": "stories/todo-list.tsx" } }, { "kind": "custom-element-definition", "name": "x-todo-list", "declaration": { "name": "TodoList", "module": "stories/todo-list.tsx" } }] }] };
var manifestProblems = [];
var storyFiles = {
  "combobox.stories.ts": async () => ({ __namedExportsOrder: ["Basic", "Async", "CustomValue"], ...await import("./combobox.stories-UJF723IZ.js") }),
  "counter.stories.ts": async () => ({ __namedExportsOrder: ["Basic"], ...await import("./counter.stories-QLHTCAKD.js") }),
  "print-frame.stories.ts": async () => ({ __namedExportsOrder: ["Basic", "Empty"], ...await import("./print-frame.stories-ENYRI6AP.js") }),
  "table.stories.ts": async () => ({ __namedExportsOrder: ["Basic", "Selection", "ManyRows", "Empty"], ...await import("./table.stories-X5MJFBNT.js") }),
  "tabs.stories.ts": async () => ({ __namedExportsOrder: ["Basic", "Vertical", "FromChildren"], ...await import("./tabs.stories-LZX4LEGS.js") }),
  "toasts.stories.ts": async () => ({ __namedExportsOrder: ["Basic", "Types"], ...await import("./toasts.stories-NNMBFMC7.js") }),
  "todo-list.stories.ts": async () => ({ __namedExportsOrder: ["Basic", "Empty"], ...await import("./todo-list.stories-ZYX5D6EO.js") })
};

// stories/catalog/csf.ts
function slug(text) {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
}
function words(exportName) {
  return exportName.replace(/([a-z\d])([A-Z])|([a-zA-Z])(\d)/g, "$1$3 $2$4").replaceAll("_", " ").trim();
}
function matches(matcher, name) {
  return Array.isArray(matcher) ? matcher.includes(name) : name.search(matcher) >= 0;
}
function readStoryFile(fileName, module) {
  const { default: exported, __namedExportsOrder: order, ...named } = module;
  if (!exported || typeof exported !== "object") throw Error("its default export must be an object, such as { title }");
  const meta2 = exported;
  const title = meta2.title ?? fileName.replace(/\.stories\.\w+$/, "");
  const tag = typeof meta2.component === "string" ? meta2.component : typeof meta2.component === "function" && customElements.getName(meta2.component) || void 0;
  const stories = [.../* @__PURE__ */ new Set([...order ?? [], ...Object.keys(named)])].filter((key) => key in named && (!meta2.includeStories || matches(meta2.includeStories, key))).filter((key) => !meta2.excludeStories || !matches(meta2.excludeStories, key)).map((key) => {
    const given = named[key];
    const story = typeof given === "function" ? { ...given, render: given } : { ...given };
    return {
      id: `${slug(meta2.id ?? title)}--${slug(words(key))}`,
      name: story.name ?? words(key),
      title,
      tag,
      args: { ...meta2.args, ...story.args },
      parameters: { ...meta2.parameters, ...story.parameters },
      render: story.render ?? meta2.render,
      decorators: [story.decorators ?? [], meta2.decorators ?? []].flat(),
      play: story.play ?? meta2.play
    };
  });
  const path = title.split("/");
  return { name: path.pop(), section: path.join(" / ") || "Stories", tag, stories };
}

// stories/catalog/api.ts
function apiOf(tag) {
  const declarations = manifest.modules.flatMap((module) => module.declarations ?? []);
  const declaration = tag ? declarations.find(({ tagName }) => tagName === tag) : void 0;
  const members = declaration?.members ?? [];
  return declaration && {
    ...declaration,
    fields: members.filter((member) => member.kind === "field"),
    methods: members.filter((member) => member.kind === "method")
  };
}
function bareType({ type }) {
  return type?.text.replace(/ \| undefined$/, "") ?? "unknown";
}

// stories/catalog/examples.ts
function assetUrl(path) {
  return new URL(path, import.meta.url).href;
}
var examples = [
  { name: "Plain embed", url: assetUrl("../embed/"), description: "One script tag, no build, and a strict security policy." },
  { name: "Shell", url: assetUrl("../shell/"), description: "Micro-frontends, each with its own copy of elko." },
  { name: "Islands", url: assetUrl("../islands/"), description: "Rendered on a server, and woken when it is needed." },
  { name: "Knockout", url: assetUrl("../knockout/"), description: "A data-bind page, and its component as an element." }
];

// stories/catalog/parts.tsx
function prose(text = "") {
  return text.split(/`([^`]+)`/).map((piece, index) => index % 2 ? /* @__PURE__ */ jsx("code", { children: piece }) : piece);
}
function Panel({ title, action, children }) {
  return /* @__PURE__ */ jsx("section", { class: "panel", "aria-label": title, children: [
    /* @__PURE__ */ jsx("header", { children: [
      /* @__PURE__ */ jsx("h2", { children: title }),
      action
    ] }),
    children
  ] });
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

// stories/catalog/route.ts
function read() {
  const text = location.hash.replace(/^#\/?/, "");
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
var storyId = observable(read());
addEventListener("hashchange", () => storyId(read()));
function linkTo(id) {
  return `#/${encodeURIComponent(id)}`;
}

// stories/catalog/theme.tsx
var KEY = "elko-catalog-theme";
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return void 0;
  }
}
function ThemeSwitch() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const prefersDark = observable(system.matches);
  const chosen = observable(withStorage((storage) => storage.getItem(KEY)));
  const isDark = () => chosen() ? chosen() === "dark" : prefersDark();
  system.addEventListener("change", () => prefersDark(system.matches));
  computed(() => document.documentElement.style.colorScheme = isDark() ? "dark" : "light");
  function toggle() {
    chosen(isDark() ? "light" : "dark");
    withStorage((storage) => storage.setItem(KEY, chosen()));
  }
  return /* @__PURE__ */ jsx("button", { class: "icon-button", "aria-label": "Dark theme", title: "Dark theme", "aria-pressed": isDark, onClick: toggle, children: /* @__PURE__ */ jsx("svg", { viewBox: "0 0 20 20", "aria-hidden": "true", children: [
    /* @__PURE__ */ jsx("circle", { cx: "10", cy: "10", r: "7" }),
    /* @__PURE__ */ jsx("path", { d: "M10 3a7 7 0 0 1 0 14z", fill: "currentColor" })
  ] }) });
}

// stories/catalog/sidebar.tsx
function bySection(files2) {
  const sections = [...new Set(files2.map((file) => file.section))].sort();
  return sections.map((section) => [section, files2.filter((file) => file.section === section)]);
}
function FileLinks({ name, stories }) {
  const link = (story) => /* @__PURE__ */ jsx("li", { children: /* @__PURE__ */ jsx("a", { href: linkTo(story.id), "aria-current": () => storyId() === story.id ? "page" : null, children: story.name }) });
  return /* @__PURE__ */ jsx("li", { children: [
    /* @__PURE__ */ jsx("h3", { children: name }),
    /* @__PURE__ */ jsx("ul", { class: "stories", children: stories.map(link) })
  ] });
}
function Sidebar({ files: files2 }) {
  const query = observable("");
  const isOpen = observable(false);
  const matches2 = (...texts) => query().toLowerCase().split(/\s+/).every((word) => texts.join(" ").toLowerCase().includes(word));
  function results() {
    const found = files2.map((file) => ({
      ...file,
      stories: file.stories.filter(({ title, name, tag }) => matches2(title, name, tag, apiOf(tag)?.description))
    })).filter((file) => file.stories.length);
    const pages = examples.filter(({ name, description }) => matches2("example pages", name, description));
    if (!found.length && !pages.length) return /* @__PURE__ */ jsx("p", { class: "muted", role: "status", children: [
      "Nothing matches \u201C",
      query,
      "\u201D."
    ] });
    return [
      bySection(found).map(([section, each2]) => [/* @__PURE__ */ jsx("h2", { children: section }), /* @__PURE__ */ jsx("ul", { children: each2.map((file) => /* @__PURE__ */ jsx(FileLinks, { ...file })) })]),
      pages.length > 0 && [/* @__PURE__ */ jsx("h2", { children: "Example pages" }), /* @__PURE__ */ jsx("ul", { children: pages.map(({ name, url }) => /* @__PURE__ */ jsx("li", { children: /* @__PURE__ */ jsx("a", { href: url, children: name }) })) })]
    ];
  }
  function openFirst({ key }) {
    if (key === "Enter" && query()) document.querySelector("#contents a")?.click();
  }
  return /* @__PURE__ */ jsx("header", { class: { sidebar: true, open: isOpen }, children: [
    /* @__PURE__ */ jsx("div", { class: "masthead", children: [
      /* @__PURE__ */ jsx("a", { class: "brand", href: "#/", onClick: () => isOpen(false), children: [
        /* @__PURE__ */ jsx("img", { src: assetUrl("logo.svg"), alt: "" }),
        " elko ",
        /* @__PURE__ */ jsx("span", { children: "catalog" })
      ] }),
      /* @__PURE__ */ jsx(ThemeSwitch, {}),
      /* @__PURE__ */ jsx(
        "button",
        {
          class: "icon-button menu",
          "aria-label": "Menu",
          "aria-controls": "contents",
          "aria-expanded": isOpen,
          onClick: () => isOpen(!isOpen()),
          children: /* @__PURE__ */ jsx("svg", { viewBox: "0 0 20 20", "aria-hidden": "true", children: /* @__PURE__ */ jsx("path", { d: "M3 5h14M3 10h14M3 15h14" }) })
        }
      )
    ] }),
    /* @__PURE__ */ jsx(
      "input",
      {
        class: "field",
        type: "search",
        "aria-label": "Search",
        placeholder: "Search",
        "bind:value": query,
        onInput: () => isOpen(true),
        onKeyDown: openFirst
      }
    ),
    /* @__PURE__ */ jsx("nav", { id: "contents", "aria-label": "Contents", onClick: ({ target }) => target instanceof HTMLAnchorElement && isOpen(false), children: results })
  ] });
}

// stories/catalog/overview.tsx
function Cards({ title, cards }) {
  return /* @__PURE__ */ jsx("section", { children: [
    /* @__PURE__ */ jsx("h2", { class: "heading", children: title }),
    /* @__PURE__ */ jsx("ul", { class: "cards", children: cards.map(({ name, url, description, tag }) => /* @__PURE__ */ jsx("li", { children: /* @__PURE__ */ jsx("a", { href: url, children: [
      /* @__PURE__ */ jsx("h3", { children: name }),
      tag && /* @__PURE__ */ jsx("code", { class: "tag", children: `<${tag}>` }),
      /* @__PURE__ */ jsx("p", { children: prose(description) })
    ] }) })) })
  ] });
}
function Overview({ files: files2 }) {
  const cardOf = ({ name, tag, stories }) => ({ name, tag, url: linkTo(stories[0].id), description: apiOf(tag)?.description });
  return /* @__PURE__ */ jsx(Fragment, { children: [
    /* @__PURE__ */ jsx("header", { class: "intro hero", children: [
      /* @__PURE__ */ jsx("h1", { children: "Write it once. Use it anywhere." }),
      /* @__PURE__ */ jsx("p", { children: "Observables and JSX, shipped as standard custom elements. Pick one to try its props, commands and events." })
    ] }),
    bySection(files2).map(([section, each2]) => /* @__PURE__ */ jsx(Cards, { title: section, cards: each2.map(cardOf) })),
    /* @__PURE__ */ jsx(Cards, { title: "Example pages", cards: examples })
  ] });
}

// stories/catalog/api-tables.tsx
function code(text) {
  return text && /* @__PURE__ */ jsx("code", { children: text });
}
function table(title, items = [], columns = {}) {
  const notice = ({ deprecated }) => deprecated && [/* @__PURE__ */ jsx("b", { children: "Deprecated. " }), deprecated === true || [deprecated, " "]];
  return items.length > 0 && /* @__PURE__ */ jsx("div", { class: "table", role: "group", "aria-label": title, tabindex: "0", children: /* @__PURE__ */ jsx("table", { children: [
    /* @__PURE__ */ jsx("caption", { children: title }),
    /* @__PURE__ */ jsx("thead", { children: /* @__PURE__ */ jsx("tr", { children: ["Name", ...Object.keys(columns), "Description"].map((name) => /* @__PURE__ */ jsx("th", { scope: "col", children: name })) }) }),
    /* @__PURE__ */ jsx("tbody", { children: items.map((item) => /* @__PURE__ */ jsx("tr", { children: [
      /* @__PURE__ */ jsx("th", { scope: "row", children: code(item.name) || "(default)" }),
      Object.values(columns).map((cell) => /* @__PURE__ */ jsx("td", { children: cell(item) })),
      /* @__PURE__ */ jsx("td", { children: [
        notice(item),
        prose(item.description)
      ] })
    ] })) })
  ] }) });
}
function ApiTables({ api }) {
  return /* @__PURE__ */ jsx(Panel, { title: "API", children: [
    table("Props", api.fields, {
      Attribute: ({ attribute, reflects }) => [code(attribute), reflects && [" ", /* @__PURE__ */ jsx("span", { class: "badge", children: "reflects" })]],
      Type: ({ type }) => code(type?.text),
      Default: (field) => code(field.default)
    }),
    table("Commands and methods", api.methods, { Takes: ({ parameters }) => code(parameters?.[0]?.type?.text) }),
    table("Events", api.events, { Type: ({ type }) => code(type.text) }),
    table("Slots", api.slots),
    table("Parts", api.cssParts),
    table("CSS properties", api.cssProperties, { Default: (property) => code(property.default) }),
    table("States", api.cssStates)
  ] });
}

// stories/catalog/commands.tsx
function toMessage(text, type) {
  if (type === "string") return text;
  try {
    return text.trim() ? JSON.parse(text) : void 0;
  } catch (error) {
    if (type === "number" || /^\s*[[{]/.test(text)) throw error;
    return text;
  }
}
function Command({ stage, method: { name, description, parameters } }) {
  const type = parameters?.[0] && bareType(parameters[0]);
  const text = observable(type === "number" ? "1" : /^string\b/.test(type ?? "") ? "Hello" : "");
  const problem = observable("");
  function send(submission) {
    submission.preventDefault();
    try {
      const element = stage.element();
      if (!element) throw Error("the story shows no element to send it to");
      Reflect.get(element, name).call(element, type && toMessage(text(), type));
      problem("");
    } catch (error) {
      problem(`${name}: ${messageOf(error)}`);
    }
  }
  return /* @__PURE__ */ jsx("form", { class: "command", onSubmit: send, children: [
    /* @__PURE__ */ jsx("button", { class: "button", title: description, children: name }),
    type && /* @__PURE__ */ jsx("input", { class: "field", "aria-label": `Message for ${name}`, placeholder: type, title: type, "bind:value": text }),
    () => problem() && /* @__PURE__ */ jsx("p", { class: "problem", role: "alert", children: problem })
  ] });
}
function Commands({ stage, methods }) {
  const commands = methods.filter((method) => !method.inheritedFrom);
  return commands.length > 0 && /* @__PURE__ */ jsx(Panel, { title: "Commands", children: /* @__PURE__ */ jsx("div", { class: "commands", children: commands.map((method) => /* @__PURE__ */ jsx(Command, { stage, method })) }) });
}

// stories/catalog/show-value.ts
var MAX_ITEMS = 50;
var LINE_WIDTH = 100;
function quote(text) {
  return JSON.stringify(text).replace(/<(?=\/script|!--)/gi, "\\u003c");
}
function wrap(open, items, close) {
  const padding = open === "{" && items.length ? " " : "";
  const line = `${open}${padding}${items.join(", ")}${padding}${close}`;
  if (line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  return `${open}
${items.join(",\n").replace(/^/gm, "  ")}
${close}`;
}
function showValue(value, ancestors = []) {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return String(value);
  if (ancestors.includes(value)) return "undefined /* circular */";
  const show = (inner) => showValue(inner, [...ancestors, value]);
  if (value instanceof Date) return `new Date(${show(value.toJSON())})`;
  if (value instanceof Error) return `new Error(${quote(value.message)})`;
  if (value instanceof Map || value instanceof Set) return `new ${value.constructor.name}(${show([...value])})`;
  if (value instanceof Node) return `undefined /* ${value.nodeName.toLowerCase()} */`;
  if (Array.isArray(value)) {
    const rest = value.length > MAX_ITEMS ? [`/* and ${(value.length - MAX_ITEMS).toLocaleString("en")} more */`] : [];
    return wrap("[", [...value.slice(0, MAX_ITEMS).map(show), ...rest], "]");
  }
  return wrap("{", Object.entries(value).map(([key, inner]) => {
    const text = show(inner);
    const isMethod = typeof inner === "function" && text.replace(/^async /, "").startsWith(`${key}(`);
    return isMethod ? text : `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)}: ${text}`;
  }), "}");
}
function isEditable(value, depth = 0) {
  if (typeof value !== "object" || !value) return !["function", "symbol", "bigint"].includes(typeof value);
  const isPlain = Array.isArray(value) ? value.length <= MAX_ITEMS : Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && depth < 10 && Object.values(value).every((inner) => isEditable(inner, depth + 1));
}

// stories/catalog/controls.tsx
var KEYWORD = /"(?:[^"\\]|\\.)*"|-?[\d.]+/g;
var TEXT = { format: (value) => String(value ?? ""), parse: (text) => text };
var NUMBER = { ...TEXT, parse: (text) => text ? Number(text) : void 0 };
var JSON_TEXT = {
  format: (value) => value === void 0 || !isEditable(value) ? "" : Array.isArray(value) && value.length ? `[
${value.map((item) => `  ${JSON.stringify(item)}`).join(",\n")}
]` : JSON.stringify(value, null, 2),
  parse: (text) => text.trim() ? JSON.parse(text) : void 0
};
function keywordsIn(type) {
  const keywords = type.match(KEYWORD);
  return keywords?.join(" | ") === type ? keywords.map((keyword) => JSON.parse(keyword)) : void 0;
}
function placeholderFor(value) {
  if (isEditable(value)) return "JSON";
  if (Array.isArray(value)) return `${value.length.toLocaleString("en")} items. Type JSON to replace them.`;
  return typeof value === "function" ? "A function, set by the story" : showValue(value);
}
function textControl({ id, read: read2, write }, text, isMultiline = false) {
  const problem = observable("");
  let isTyping = false;
  function follow(field) {
    computed(() => {
      const value = read2();
      if (isTyping) return;
      field.value = text.format(value);
      problem("");
    });
  }
  function onInput(event) {
    isTyping = true;
    try {
      write(text.parse(event.target.value));
      problem("");
    } catch (error) {
      problem(messageOf(error));
    }
    isTyping = false;
  }
  const shared = { id, class: "field", spellcheck: false, ref: follow, onInput, "aria-invalid": () => !!problem() };
  if (!isMultiline) return /* @__PURE__ */ jsx("input", { ...shared, type: text === NUMBER ? "number" : "text", step: text === NUMBER && "any" });
  return [
    /* @__PURE__ */ jsx("textarea", { ...shared, rows: 3, placeholder: () => text === JSON_TEXT && placeholderFor(read2()) }),
    () => problem() && /* @__PURE__ */ jsx("p", { class: "problem", role: "alert", children: problem })
  ];
}
function controlFor(field, control, startsAs) {
  const { id, read: read2, write } = control;
  const type = bareType(field);
  const keywords = keywordsIn(type);
  if (keywords) {
    const choices = field.default === void 0 ? [void 0, ...keywords] : keywords;
    return /* @__PURE__ */ jsx("select", { id, class: "field", onChange: (event) => write(choices[event.currentTarget.selectedIndex]), children: choices.map((choice) => /* @__PURE__ */ jsx("option", { selected: () => read2() === choice, children: String(choice ?? "") })) });
  }
  if (type === "boolean") {
    return /* @__PURE__ */ jsx("input", { id, type: "checkbox", checked: () => !!read2(), onChange: (event) => write(event.currentTarget.checked) });
  }
  if (type === "number") return textControl(control, NUMBER);
  if (type !== "string") return textControl(control, JSON_TEXT, true);
  return textControl(control, TEXT, String(startsAs).includes("\n"));
}
function Controls({ stage, fields }) {
  const args = stage.args.peek();
  const children = typeof args.children === "string" ? [{ kind: "field", name: "children", type: { text: "string" } }] : [];
  const rows = [...fields.filter((field) => !field.readonly), ...children].map((field) => {
    const { name } = field;
    const control = { id: `control-${name}`, read: () => stage.read(name), write: (value) => stage.write(name, value) };
    return /* @__PURE__ */ jsx("div", { class: "control", children: [
      /* @__PURE__ */ jsx("label", { for: control.id, title: field.description, children: name }),
      controlFor(field, control, args[name])
    ] });
  });
  return /* @__PURE__ */ jsx(Panel, { title: "Controls", action: /* @__PURE__ */ jsx("button", { class: "button quiet", onClick: () => stage.start(), children: "Restart story" }), children: /* @__PURE__ */ jsx("div", { class: "controls", children: rows.length ? rows : /* @__PURE__ */ jsx("p", { class: "muted", children: "It has no props." }) }) });
}

// stories/catalog/event-log.tsx
var MAX_ENTRIES = 100;
function EventLog({ stage, types }) {
  const entries = observable([]);
  function record(event) {
    const detail = event instanceof CustomEvent && event.detail !== null ? showValue(event.detail) : "";
    const entry = { time: (/* @__PURE__ */ new Date()).toLocaleTimeString("en-GB"), type: event.type, detail };
    entries([entry, ...entries.peek()].slice(0, MAX_ENTRIES));
  }
  for (const type of [...types, "elko-error"]) stage.canvas.addEventListener(type, record, true);
  const hint = types.length ? `Listening for ${types.join(", ")}.` : "It declares no events.";
  return /* @__PURE__ */ jsx(Panel, { title: "Events", action: /* @__PURE__ */ jsx("button", { class: "button quiet", onClick: () => entries([]), children: "Clear" }), children: /* @__PURE__ */ jsx("div", { class: "log", role: "log", "aria-label": "Event log", tabindex: "0", children: each(entries, ({ time, type, detail }) => /* @__PURE__ */ jsx("p", { children: [
    /* @__PURE__ */ jsx("time", { children: time }),
    " ",
    /* @__PURE__ */ jsx("b", { children: type }),
    " ",
    /* @__PURE__ */ jsx("span", { children: detail })
  ] }), {
    fallback: /* @__PURE__ */ jsx("div", { class: "muted", children: hint })
  }) }) });
}

// stories/catalog/markup.tsx
var LINE_WIDTH2 = 80;
function indent(text) {
  return text.replace(/^(?=.)/gm, "  ");
}
function attributeFor({ attribute, type }, value) {
  const isPlain = /^(string|number|boolean|".*"|[-\d. |]+)( \| undefined)?$/.test(type?.text ?? "");
  if (!attribute || !isPlain) return void 0;
  return value === true ? attribute : `${attribute}="${String(value).replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
}
function markupOf(stage, tag, fields) {
  const untouched = document.createElement(tag);
  const attributes = [];
  const assignments = [];
  for (const field of fields.filter((each2) => !each2.readonly)) {
    const value = stage.read(field.name);
    if (value === void 0 || showValue(value) === showValue(Reflect.get(untouched, field.name))) continue;
    const attribute = attributeFor(field, value);
    if (attribute) attributes.push(attribute);
    else assignments.push(`element.${field.name} = ${showValue(value)}`);
  }
  const { children } = stage.args();
  const opening = [tag, ...attributes].join(attributes.join(" ").length > LINE_WIDTH2 ? "\n  " : " ");
  const content = children && typeof children === "string" ? `
${children}
` : "";
  const script = [`const element = document.querySelector('${tag}')`, ...assignments].join("\n");
  return `<${opening}>${content}</${tag}>${assignments.length ? `
<script type="module">
${indent(script)}
<\/script>` : ""}`;
}
function Markup({ stage, tag, fields }) {
  const markup = pureComputed(() => markupOf(stage, tag, fields));
  const status = observable("");
  let code2;
  markup.subscribe(() => status(""));
  async function copy() {
    try {
      await navigator.clipboard.writeText(markup());
      status("Copied");
    } catch {
      getSelection()?.selectAllChildren(code2);
      status("Selected: copy it with the keyboard");
    }
  }
  const action = [/* @__PURE__ */ jsx("span", { class: "muted", role: "status", children: status }), /* @__PURE__ */ jsx("button", { class: "button quiet", onClick: copy, children: "Copy" })];
  return /* @__PURE__ */ jsx(Panel, { title: "Markup", action, children: /* @__PURE__ */ jsx("pre", { class: "markup", tabindex: "0", children: /* @__PURE__ */ jsx("code", { ref: (node) => code2 = node, children: markup }) }) });
}

// stories/catalog/stage.ts
function plainRender(tag) {
  const type = tag && customElements.get(tag);
  if (!type) throw Error(tag ? `<${tag}> is not defined; import it in the story file` : "it needs a component or a render");
  return meta(type, tag).render;
}
var Stage = class {
  canvas = document.createElement("div");
  args;
  /** The instance of the story's component. */
  element = observable(void 0);
  problem = observable("");
  #story;
  #run = new AbortController();
  #render;
  #output;
  #unmount;
  constructor(story) {
    this.#story = story;
    this.args = observable(story.args);
    onDispose(() => this.#stop());
  }
  /** Starts afresh, with the story's own args. */
  async start() {
    this.#stop();
    this.#run = new AbortController();
    this.args(this.#story.args);
    if (!this.#draw()) return;
    try {
      await this.#story.play?.(this.#context());
    } catch (error) {
      this.problem(`The story's play function failed: ${messageOf(error)}`);
    }
  }
  /** The element's own value where it has one, so that what the element changes shows too. */
  read(name) {
    const live = this.element()?.observables?.[name];
    return live ? live() : this.args()[name];
  }
  write(name, value) {
    const element = this.element();
    this.args({ ...this.args(), [name]: value });
    this.#draw();
    if (element === this.element() && element?.observables?.[name]) Reflect.set(element, name, value);
  }
  #context() {
    return { ...this.#story, args: this.args.peek(), canvasElement: this.canvas, abortSignal: this.#run.signal };
  }
  #draw() {
    const { decorators, tag } = this.#story;
    try {
      const renderStory = this.#render ??= this.#story.render ?? plainRender(tag);
      const decorated = decorators.reduce(
        (inner, decorate) => (context) => decorate((update) => inner({ ...context, ...update }), context),
        (context) => renderStory(context.args, context)
      );
      const output = decorated(this.#context());
      if (output !== this.#output || output instanceof Node && output.parentNode !== this.canvas) {
        this.#unmount?.();
        const view = typeof output === "string" ? unsafeHTML(output) : output;
        this.#unmount = unowned(() => render(view, this.canvas));
        this.#output = output;
      }
      this.element(tag && this.canvas.querySelector(tag) || void 0);
      this.problem("");
    } catch (error) {
      this.problem(`This story cannot be shown: ${messageOf(error)}`);
    }
    return !this.problem.peek();
  }
  #stop() {
    this.#run.abort();
    this.#unmount?.();
    this.#unmount = this.#output = void 0;
  }
};

// stories/catalog/story-page.tsx
function StoryPage({ file, story }) {
  const api = apiOf(story.tag);
  const stage = new Stage(story);
  onMount(() => void stage.start());
  return /* @__PURE__ */ jsx(Fragment, { children: [
    /* @__PURE__ */ jsx("header", { class: "intro", children: [
      /* @__PURE__ */ jsx("p", { class: "crumbs", children: [
        file.section,
        " / ",
        file.name,
        " / ",
        story.name
      ] }),
      /* @__PURE__ */ jsx("h1", { children: [
        file.name,
        " ",
        story.tag && /* @__PURE__ */ jsx("code", { class: "tag", children: `<${story.tag}>` })
      ] }),
      /* @__PURE__ */ jsx("p", { children: api ? prose(api.description) : story.tag && "This element is not in the manifest, so it has no controls." })
    ] }),
    /* @__PURE__ */ jsx("div", { class: "workbench", children: [
      /* @__PURE__ */ jsx("section", { class: "canvas", "aria-label": "Preview", children: [
        () => stage.problem() && /* @__PURE__ */ jsx("p", { class: "problem", role: "alert", children: stage.problem }),
        stage.canvas
      ] }),
      api && [
        /* @__PURE__ */ jsx(Commands, { stage, methods: api.methods }),
        /* @__PURE__ */ jsx("div", { class: "side", children: /* @__PURE__ */ jsx(Controls, { stage, fields: api.fields }) }),
        /* @__PURE__ */ jsx(EventLog, { stage, types: api.events?.map((event) => event.name) ?? [] }),
        /* @__PURE__ */ jsx(Markup, { stage, tag: api.tagName, fields: api.fields })
      ]
    ] }),
    api && /* @__PURE__ */ jsx(ApiTables, { api })
  ] });
}

// stories/catalog/main.tsx
var problems = [...manifestProblems];
async function load([name, importFile]) {
  try {
    const file = readStoryFile(name, await importFile());
    if (!file.stories.length) throw Error("it exports no stories");
    return [file];
  } catch (error) {
    problems.push(`${name} could not be loaded: ${messageOf(error)}`);
    return [];
  }
}
var files = (await Promise.all(Object.entries(storyFiles).map(load))).flat();
function page() {
  const id = storyId();
  const file = files.find(({ stories }) => stories.some((story2) => story2.id === id));
  const story = file?.stories.find((each2) => each2.id === id);
  document.title = `${story ? `${file.name}: ${story.name} \xB7 ` : ""}elko catalog`;
  if (story) return /* @__PURE__ */ jsx(StoryPage, { file, story });
  return [id && /* @__PURE__ */ jsx("p", { class: "problem", role: "alert", children: [
    "There is no story \u201C",
    id,
    "\u201D."
  ] }), /* @__PURE__ */ jsx(Overview, { files })];
}
function skipToContent() {
  document.querySelector("main").focus();
}
storyId.subscribe(() => scrollTo(0, 0));
render([
  /* @__PURE__ */ jsx("button", { class: "button skip", onClick: skipToContent, children: "Skip to the content" }),
  /* @__PURE__ */ jsx(Sidebar, { files }),
  /* @__PURE__ */ jsx("main", { class: "content", tabindex: "-1", children: [
    problems.map((text) => /* @__PURE__ */ jsx("p", { class: "problem", role: "alert", children: text })),
    page
  ] })
], document.body);
