import { enqueue, type Job } from '../reactive/kernel/queue.js'
import { BY_ATTRIBUTE, ElementProp, type Writer } from './element-prop.js'
import type { Part } from './part.js'

/** The prop whose next attribute callback is only the echo of a reflection. */
let echoing: ElementProp | undefined

function writeAttribute(prop: ElementProp, attribute: string, text: string | null): void {
  const outer = echoing
  echoing = prop
  if (text === null) prop._element.removeAttribute(attribute)
  else prop._element.setAttribute(attribute, text)
  echoing = outer
}

/** A prop that writes its attribute, in a job that is queued before its subscribers. */
class ReflectedProp extends ElementProp implements Job {
  /** What the attribute has yet to show. The default, when a write has asked for it, has no attribute. */
  _due: 'value' | 'default' | undefined

  override _setAttribute(text: string | null): void {
    if (echoing === this) echoing = undefined
    else super._setAttribute(text)
  }

  override _noteWrite(writer: Writer, isUnset: boolean): void {
    super._noteWrite(writer, isUnset)
    if (writer === BY_ATTRIBUTE) {
      this._due = undefined
    } else {
      this._due = isUnset ? 'default' : 'value'
      enqueue(this)
    }
  }

  _run(): void {
    const { _element: element, _prop: { _attribute: attribute } } = this
    const due = this._due
    this._due = undefined
    if (!attribute || !due) return
    const text = due === 'value' ? (this._format() ?? null) : null
    if (text !== element.getAttribute(attribute)) writeAttribute(this, attribute, text)
  }
}

export const reflecting: Part = { _reflectedProp: ReflectedProp }
