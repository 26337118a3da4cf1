// `foreach: { data, name: 'id' }` and `foreach: { data, templateNode }`.
import type { BindingContext } from '../../bindings/engine/context.js'
import { childNodes, setDomNodeChildren } from '../../bindings/nodes/virtual-elements.js'
import { NativeTemplateEngine } from '../../bindings/templates/engine.js'
import { renderNodes } from '../../bindings/templates/render.js'
import { templateSources } from '../../bindings/templates/sources.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'
import { hasContent } from '../components/slots.js'
import { isTko } from '../mode.js'

/** In Knockout the options may be a model, such as `{ name: 'Fruit', data }`, whose name means no template. */
function isTemplateName(name: string, container: Node): boolean {
  if (isTko || !hasContent(childNodes(container))) return true
  const root = unmasked(container).getRootNode() as Partial<Document>
  const holder = unmasked(root).getElementById?.(name) ?? document.getElementById(name)
  return holder?.localName === 'template' || holder?.localName === 'script'
}

/** Makes the template that the options name, if any, the content that `container` repeats. */
export function takeNamedTemplate(container: Node, options: Record<string, unknown>, context: BindingContext): void {
  const engine = NativeTemplateEngine.instance
  const name = unwrap(options.name)
  const holder = unwrap(options.templateNode) as Node | undefined
  if (holder) {
    if (!holder.nodeType) throw TypeError(`The templateNode of foreach must be a node, not ${holder}`)
    setDomNodeChildren(container, engine.renderTemplateSource(new templateSources.domElement(holder)))
  } else if (name && typeof name === 'string' && isTemplateName(name, container)) {
    setDomNodeChildren(container, renderNodes(name, undefined, context, { templateEngine: engine }, container))
  }
}
