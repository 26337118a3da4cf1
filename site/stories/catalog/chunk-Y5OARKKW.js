import {
  pureComputed
} from "./chunk-4VNATZG7.js";
import {
  OBSERVABLE,
  bind,
  copyDefault,
  enqueue,
  hostOf,
  isObject,
  observable,
  outside,
  owner,
  resolve,
  rootOf
} from "./chunk-2HPUOW45.js";

// dist/production/src/dom/last-listener.js
function afterListeners(node, event, handle) {
  const listener = (heard) => {
    if (heard !== event && event.eventPhase)
      return;
    node.removeEventListener(event.type, listener);
    if (heard === event)
      handle();
  };
  node.addEventListener(event.type, listener);
}

// dist/production/src/element/form/edits.js
var COMMITS_LATER = /^(text(area)?|search|email|url|tel|password|number|range|color)$/;
var FOCUSABLE = ":is(input:not([type=hidden]),select,textarea,button,a[href],[tabindex],[contenteditable]):not(:disabled)";
function firstFocusable(root) {
  return root.querySelector(FOCUSABLE) ?? void 0;
}
var Edits = class {
  #element;
  /** The latest `input` from inside. It is being dispatched while its phase is not 0. */
  #typing;
  #uncommitted = false;
  #insideClick;
  constructor(element, root, isCheckbox) {
    this.#element = element;
    for (const type of ["input", "change"])
      root.addEventListener(type, (event) => this.#contain(event, root), true);
    root.addEventListener("focusout", () => this.#commit(), true);
    root.addEventListener("click", (event) => event.target === element || (this.#insideClick = event), true);
    element.addEventListener("click", (event) => {
      const inside = event === this.#insideClick ? void 0 : firstFocusable(root);
      if (!root.contains(root.getRootNode().activeElement))
        inside?.focus();
      if (inside && isCheckbox && !event.defaultPrevented) {
        stopAtTop(inside, root, "click", () => inside.click());
      }
    });
  }
  /** The inner controls' events stop at the top of the view, because the element fires its own. */
  #contain(event, root) {
    const target = event.target;
    if (target === this.#element || !root.contains(target))
      return;
    if (event.type === "input")
      this.#typing = event;
    afterListeners(topOf(target, root), event, () => {
      event.stopPropagation();
      if (event.type === "change")
        this.#commit();
    });
  }
  /** Returns whether the edit being made now is one of several that a later `change` completes. */
  $_aV() {
    const typing = this.#typing;
    return !!typing?.eventPhase && typing.isTrusted && COMMITS_LATER.test(typing.target.type);
  }
  $_h(isPartial) {
    this.#uncommitted = true;
    this.#element.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    if (!isPartial)
      this.#commit();
  }
  #commit() {
    if (!this.#uncommitted)
      return;
    this.#uncommitted = false;
    this.#element.dispatchEvent(new Event("change", { bubbles: true }));
  }
};
function topOf(target, root) {
  if (root.nodeType !== 1)
    return root;
  while (target.parentNode !== root)
    target = target.parentNode;
  return target;
}
function stopAtTop(target, root, type, dispatch) {
  const top = topOf(target, root);
  const stop = (event) => event.stopPropagation();
  top.addEventListener(type, stop);
  dispatch();
  top.removeEventListener(type, stop);
}

// dist/production/src/element/form/values.js
function entryOf(value) {
  if (value instanceof Blob)
    return value;
  const isData = Array.isArray(value) || isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isData ? JSON.stringify(value) : String(value);
}
function toFormValue(value, element) {
  if (value == null || value === false)
    return null;
  if (value === true)
    return checkedValueOf(element);
  if (value instanceof FormData)
    return value;
  if (!Array.isArray(value))
    return entryOf(value);
  const [entries, name] = [new FormData(), element.getAttribute("name")];
  if (name)
    for (const item of value)
      entries.append(name, entryOf(item));
  return entries;
}
function checkedValueOf(element) {
  const value = Reflect.get(element, "value") ?? element.getAttribute("value");
  return value == null || value === true ? "on" : String(value);
}
function isMissing(value) {
  return value == null || value === false || value === "" || Array.isArray(value) && !value.length;
}
function missingMessage(value) {
  const input = Object.assign(document.createElement("input"), { required: true });
  if (value === false)
    input.type = "checkbox";
  return input.validationMessage || "This field is required.";
}
function toState(prop) {
  const { $_dt: value } = prop;
  if ([value].flat().some((item) => item instanceof Blob))
    return null;
  try {
    return JSON.stringify(prop.$_cc.$_cP.type === "custom" && value != null ? { text: prop.$_aw() } : { value });
  } catch {
    return null;
  }
}
function fromState(prop, state) {
  const { text, value } = JSON.parse(state);
  return text === void 0 ? value : prop.$_bP(text);
}

// dist/production/src/element/form/link.js
var FormLink = class {
  $_aJ;
  $_cc;
  $_bF;
  $_Z = observable(false);
  $_cs = observable(false);
  $_bo = observable("");
  $_Q = "";
  /** What a reset brings back: the value at the first connection, or a later attribute's. */
  $_aN;
  $_ag;
  $_do = false;
  constructor(host, name, options) {
    this.$_aJ = host;
    this.$_cc = host.$_cd.find((prop) => prop.$_cc.$_bq === name);
    this.$_bF = options;
    this.$_cc.$_av = host.$_av = this;
    this.$_ds();
  }
  $_cF(value) {
    this.$_aN = copyDefault(value);
  }
  $_F() {
    if (this.$_ag)
      return;
    const { $_ah: element, $_cH: shadow } = this.$_aJ;
    this.$_cF(this.$_cc.$_dt);
    this.$_ag = new Edits(element, shadow ?? element, this.$_cc.$_cc.$_cP.type === "boolean");
  }
  /** While a component runs, the rules are tracked too, since they may read other observables. So is a checkbox's `value`. */
  $_cU(owner2) {
    const readRules = () => [this.$_bI(), this.$_db(), resolve(this.$_aJ.$_bL.value)];
    bind(this.$_aJ.$_ah, "", void 0, readRules, () => this.$_ds(), owner2);
  }
  /** The form is up to date before the subscribers hear, and the page hears after. */
  $_v(marked) {
    if (!marked) {
      enqueue({ $_cx: () => this.$_ds() });
    } else if (this.$_do = this.$_cc.$_bd === OBSERVABLE && this.$_aJ.$_bj) {
      const isPartial = this.$_ag.$_aV();
      enqueue({
        $_cx: () => {
          if (!this.$_do)
            return;
          this.$_do = false;
          this.$_ag.$_h(isPartial);
        }
      });
    }
  }
  $_bI() {
    return this.$_bF.validate?.(this.$_cc.$_dt, this.$_aJ.$_bL) || "";
  }
  $_db() {
    const { $_cc: prop, $_bF: { submit } } = this;
    if (submit)
      return submit(prop.$_dt, this.$_aJ.$_bL);
    return prop.$_cc.$_cP.type === "custom" && prop.$_dt != null ? prop.$_aw() : prop.$_dt;
  }
  $_ds() {
    outside(() => {
      const { $_ah: element, $_cH: shadow } = this.$_aJ;
      const internals = this.$_aJ.$_az();
      const { $_dt: value } = this.$_cc;
      internals.setFormValue(toFormValue(this.$_db(), element), toState(this.$_cc));
      const isRequired = element.hasAttribute("required");
      const valueMissing = isRequired && isMissing(value);
      const custom = this.$_Q || (valueMissing ? "" : this.$_bI());
      const message = custom || (valueMissing ? missingMessage(value) : "");
      const anchor = message ? firstFocusable(shadow ?? element) : void 0;
      internals.setValidity({ valueMissing, customError: !!custom }, message, anchor);
      this.$_cs(isRequired);
      this.$_bo(message);
    });
  }
  $_ct() {
    this.$_cc.$_cG(copyDefault(this.$_aN));
  }
  $_cu(state, mode) {
    if (typeof state !== "string")
      return;
    this.$_cc.$_dG(mode === "restore" ? fromState(this.$_cc, state) : state);
  }
};

// dist/production/src/element/form/control.js
var PLATFORM_ATTRIBUTES = ["name", "disabled", "required"];
var FROM_INTERNALS = ["form", "labels", "validity", "validationMessage", "willValidate"];
function linkOf(element) {
  return hostOf(element).$_av;
}
function defineAttributeProperty(prototype, name) {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get() {
      return name === "name" ? this.getAttribute(name) ?? "" : this.hasAttribute(name);
    },
    set(value) {
      if (name === "name" && value != null)
        this.setAttribute(name, String(value));
      else
        this.toggleAttribute(name, !!value);
    }
  });
}
function install(Base, name, options) {
  const definition = Base.$_S;
  if (definition.$_bL[name]?.kind !== "prop")
    throw TypeError(`elko: formControl needs a prop named "${name}"`);
  const added = PLATFORM_ATTRIBUTES.filter((attribute) => !(attribute in definition.$_bL));
  if (definition.$_cH)
    definition.$_cH = { delegatesFocus: true, ...definition.$_cH };
  for (const prop of definition.$_cd) {
    if (PLATFORM_ATTRIBUTES.includes(prop.$_bq))
      prop.$_cP = { ...prop.$_cP, options: { ...prop.$_cP.options, reflect: true } };
  }
  class FormControlElement extends Base {
    static formAssociated = true;
    static observedAttributes = [.../* @__PURE__ */ new Set([...Base.observedAttributes, "name", "required", "value"])];
    constructor() {
      super();
      for (const early of added.filter((attribute) => Object.hasOwn(this, attribute))) {
        const value = Reflect.get(this, early);
        Reflect.deleteProperty(this, early);
        Reflect.set(this, early, value);
      }
      new FormLink(hostOf(this), name, options);
    }
    attributeChangedCallback(...values) {
      super.attributeChangedCallback(...values);
      linkOf(this).$_ds();
    }
    formDisabledCallback(disabled) {
      linkOf(this).$_Z(disabled);
    }
    formResetCallback() {
      linkOf(this).$_ct();
    }
    formStateRestoreCallback(state, mode) {
      linkOf(this).$_cu(state, mode);
    }
    checkValidity() {
      return hostOf(this).$_az().checkValidity();
    }
    reportValidity() {
      return hostOf(this).$_az().reportValidity();
    }
    setCustomValidity(message) {
      linkOf(this).$_Q = message;
      linkOf(this).$_ds();
    }
  }
  for (const attribute of added)
    defineAttributeProperty(FormControlElement.prototype, attribute);
  for (const member of FROM_INTERNALS.filter((each) => !(each in definition.$_bL))) {
    Object.defineProperty(FormControlElement.prototype, member, {
      configurable: true,
      get() {
        return hostOf(this)?.$_az()[member];
      }
    });
  }
  return FormControlElement;
}
function formControl(name, options = {}) {
  return (type) => install(type, name, options);
}

// dist/production/src/element/current.js
function currentElement(caller) {
  let root = rootOf(owner);
  while (root && !root.$_aS)
    root = rootOf(root.$_bJ);
  if (!root)
    throw Error(`elko: ${caller} must be called while an element's component is being set up`);
  return [owner, root];
}

// dist/production/src/element/form/status.js
function formStatus() {
  const [, { $_bx: element, $_l: attributes }] = currentElement("formStatus");
  const link = hostOf(element)?.$_av;
  if (element && !link)
    throw Error(`elko: formStatus needs <${element.localName}> to have the form option`);
  return {
    disabled: pureComputed(() => link?.$_Z() ?? attributes?.get("disabled") != null),
    required: pureComputed(() => link?.$_cs() ?? attributes?.get("required") != null),
    validationMessage: pureComputed(() => link?.$_bo() ?? "")
  };
}

export {
  formControl,
  formStatus
};
