// A part for each check, since the compiler may see one of a definition's options and not another.
import { checkComponent, checkForm, checkParams, checkStyles } from '../view/params/checks.js'
import { SET_UP } from '../view/set-up.js'
import type { Part } from './part.js'

export const componentCheck: Part = { _check: (label, _, component) => checkComponent(label, component) }

export const stylesCheck: Part = { _check: (label, { styles }) => checkStyles(label, styles) }

export const formCheck: Part = { _check: (label, { form }) => checkForm(label, form) }

export const paramsCheck: Part = {
  _check: (label, { params = {} }) => checkParams(label, params, (globalThis.HTMLElement ?? Object).prototype),
}

function refuseAsComponent(): never {
  throw TypeError('elko: an element class is not a component; write its tag')
}

/** Without it, the error is the engine's own, for a class that is called. */
const useCheck: Part = { _extend: (type) => Object.assign(type, { [SET_UP]: refuseAsComponent }) }

export const ALL_CHECKS = [componentCheck, stylesCheck, formCheck, paramsCheck, useCheck]
