import { unmasked } from '../../lifecycle/unmasked.js'
import { constructible } from '../engine/constructible.js'
import { markupHooks, parseTemplate, setHtml } from '../nodes/content.js'
import { stash } from '../nodes/runs.js'
import { domData } from '../nodes/state.js'

/** Where an engine reads a template from. Each method writes when it is given a value. */
export interface TemplateSource {
  text(): string
  text(value: string): void
  data<T = unknown>(key: string): T
  data(key: string, value: unknown): void
  nodes?: { (): Node | undefined; (container: Node): void }
}

interface Stored {
  _container?: Node
  _text?: string
  /** The container was parsed from `_text`, and is out of date once the element's text differs. */
  _isParsed?: boolean
}

const STORED = Symbol()

function storedOn(element: Node): Stored {
  return domData.get<Stored>(element, STORED) ?? {}
}

function textPropertyOf(element: Node): 'text' | 'value' | undefined {
  const tag = (element as Element).localName
  return tag === 'script' ? 'text' : tag === 'textarea' ? 'value' : undefined
}

/** A template held by a `<script>`, a `<textarea>`, a `<template>` or any other element. */
export class ElementSource implements TemplateSource {
  declare domElement: Node

  constructor(_element: Node) {}

  text(): string
  text(value: string): void
  text(...written: string[]): string | void {
    const element = this.domElement as HTMLScriptElement & HTMLTextAreaElement
    const property = textPropertyOf(element)
    if (!written.length) return unmasked(element)[property ?? 'innerHTML']
    const text = written[0]!
    if (property) element[property] = text
    else if (element.localName === 'template') element.innerHTML = (markupHooks._vet?.(text, true) ?? text) as string
    else setHtml(element, text)
  }

  data<T = unknown>(key: string): T
  data(key: string, value: unknown): void
  data(key: string, ...written: unknown[]): unknown {
    const name = `template data ${key}`
    return written.length ? domData.set(this.domElement, name, written[0]) : domData.get(this.domElement, name)
  }

  nodes(): Node | undefined
  nodes(container: Node): void
  nodes(container?: Node): Node | undefined | void {
    const element = this.domElement
    const isAnonymous = this instanceof AnonymousSource
    if (container) {
      if (!isAnonymous) this.text('')
      return domData.set(element, STORED, { _container: container })
    }
    const stored = storedOn(element)
    if (isAnonymous || (stored._container && !stored._isParsed)) return stored._container
    if (!textPropertyOf(element)) {
      return (element as Element).localName === 'template' ? (element as HTMLTemplateElement).content : element
    }
    const text = this.text()
    if (!text || (stored._isParsed && text === stored._text)) return stored._container
    const parsed = stash(parseTemplate(text, element.ownerDocument))
    domData.set(element, STORED, { _container: parsed, _text: text, _isParsed: true })
    return parsed
  }
}

/** The nodes that were inside an element or a virtual element before it was bound. */
export class AnonymousSource extends ElementSource {
  override text(): string
  override text(value: string): void
  override text(...written: string[]): string | void {
    if (written.length) return domData.set(this.domElement, STORED, { _text: written[0] })
    const stored = storedOn(this.domElement)
    return (stored._text ??= unmasked(stored._container as Element | undefined)?.innerHTML)
  }
}

function remember(source: ElementSource, element: Node): void {
  source.domElement = element
}

export const templateSources = {
  domElement: constructible(ElementSource, remember),
  anonymousTemplate: constructible(AnonymousSource, remember),
}
