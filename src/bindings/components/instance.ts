import { outside } from '../../reactive/kernel/scope.js'
import type { Subscription } from '../../reactive/types.js'
import { bindDescendants } from '../engine/bind-tree.js'
import { bindingEvent } from '../engine/binding-event.js'
import type { BindingContext } from '../engine/context.js'
import { hooks } from '../engine/hooks.js'
import { addCleanUp } from '../nodes/disposal.js'
import { cloneNodes } from '../nodes/runs.js'
import { setDomNodeChildren } from '../nodes/virtual-elements.js'
import type { DefinitionCallback } from './definitions.js'
import type { ComponentDefinition, ViewModel, ViewModelParams } from './types.js'

/** Shows one component at a time inside an element, and disposes its view model when it is replaced or cleaned. */
export class ComponentSlot {
  _element: Node
  _templateNodes: Node[]
  _viewModel: ViewModel | undefined
  _completion: Subscription | undefined
  /** Owns the view of a view model that has its own template. */
  _view: { dispose(): void } | undefined
  /** The only request whose definition is still wanted. */
  _request: DefinitionCallback | undefined

  constructor(element: Node, templateNodes: Node[]) {
    this._element = element
    this._templateNodes = templateNodes
    addCleanUp(element, this)
  }

  /** Returns the function to call with the component's definition, once that is loaded. */
  _expect(name: string, params: unknown, outerContext: BindingContext): DefinitionCallback {
    const context = bindingEvent.startPossiblyAsyncContentBinding(this._element, outerContext)
    const request: DefinitionCallback = (definition) => {
      if (this._request !== request) return
      this.dispose()
      if (!definition) throw Error(`Unknown component '${name}'`)
      if (!definition.template && !hooks._showOwnTemplate) throw Error(`Component '${name}' has no template`)
      outside(() => this._show(name, definition, params as ViewModelParams, context))
    }
    this._request = request
    return hooks._awaitDefinition?.(this._element, request) ?? request
  }

  _show(name: string, definition: ComponentDefinition, params: ViewModelParams, context: BindingContext): void {
    const { _element: element, _templateNodes: templateNodes } = this
    setDomNodeChildren(element, cloneNodes(definition.template ?? []))
    const model = definition.createViewModel ? definition.createViewModel(params, { element, templateNodes }) : params
    const inner = context.createChildContext(model, {
      extend: (self) => Object.assign(self, { $component: model, $componentTemplateNodes: templateNodes }),
    })
    const onComplete = (this._viewModel = model as ViewModel | undefined)?.koDescendantsComplete
    if (onComplete) this._completion = bindingEvent.subscribe(element, 'descendantsComplete', onComplete, model)
    if (!definition.template) {
      this._view = hooks._showOwnTemplate!(name, definition.createViewModel && model, element, templateNodes)
    }
    bindDescendants(inner, element)
  }

  dispose(): void {
    const model = this._viewModel
    this._completion?.dispose()
    this._view?.dispose()
    this._view = this._viewModel = this._completion = this._request = undefined
    if (typeof model?.dispose === 'function') model.dispose()
  }
}
