import { unmasked } from '../../lifecycle/unmasked.js'
import { type Options, options } from '../engine/options.js'
import { isMarkup, parseTemplate } from '../nodes/content.js'
import { isElement } from '../nodes/is-element.js'
import type { Markup } from '../nodes/markup.js'
import { cloneNodes } from '../nodes/runs.js'
import { askLoaders } from './loaders.js'
import type { ComponentConfig, ComponentDefinition, ComponentLoader, CreateViewModel } from './types.js'

type Fields = Record<string, unknown>

export const registered = new Map<string, object>()

function fail(name: string, message: string): never {
  throw Error(`Component '${name}': ${message}`)
}

/** Calls back with `config`, or with the AMD module that it names. */
function resolveModule<Config>(name: string, config: Config, callback: (resolved: Config) => void): void {
  const path = (config as Fields).require
  if (typeof path !== 'string') return callback(config)
  const load = options.amdRequire ?? (globalThis as unknown as { require: Options['amdRequire'] }).require
  if (!load) fail(name, 'Uses require, but no AMD loader is present')
  load([path], callback as (module: unknown) => void)
}

/** A last resort, since Knockout gives loaders the module itself, and reads its named exports. */
function defaultExportOf(module: unknown): unknown {
  return (module as Fields).__esModule && (module as Fields).default
}

function nodesInside(element: Element): Node[] {
  if (element.localName === 'script') return parseTemplate((element as HTMLScriptElement).text)
  if (element.localName === 'textarea') return parseTemplate((element as HTMLTextAreaElement).value)
  const holder = element.localName === 'template' ? (element as HTMLTemplateElement).content : element
  return cloneNodes(unmasked(holder).childNodes)
}

function templateFrom(name: string, config: unknown): Node[] {
  if (isMarkup(config)) return parseTemplate(config as Markup)
  if (Array.isArray(config)) return config
  if ((config as Node).nodeType === Node.DOCUMENT_FRAGMENT_NODE) return [...(config as Node).childNodes]
  const { element } = config as Fields
  if (!element) return templateFrom(name, defaultExportOf(config) || fail(name, `Unknown template value: ${config}`))
  if (isElement(element as Node)) return nodesInside(element as Element)
  if (typeof element !== 'string') fail(name, `Unknown element type: ${element}`)
  return nodesInside(document.getElementById(element) ?? fail(name, `Cannot find element with ID ${element}`))
}

function factoryFrom(name: string, config: unknown): CreateViewModel {
  if (typeof config === 'function') return (params) => Reflect.construct(config, [params])
  const fields = Object(config) as Fields
  if (typeof fields.createViewModel === 'function') return fields.createViewModel as CreateViewModel
  if ('instance' in fields) {
    const { instance } = fields
    return () => instance
  }
  if ('viewModel' in fields) return factoryFrom(name, fields.viewModel)
  return factoryFrom(name, defaultExportOf(fields) || fail(name, `Unknown viewModel value: ${config}`))
}

function loadParts(name: string, config: ComponentConfig, callback: (definition: ComponentDefinition) => void): void {
  const definition: Fields = {}
  let missing = 2
  const partDone = (): void => {
    if (!--missing) callback(definition as unknown as ComponentDefinition)
  }
  const loadPart = (part: unknown, question: 'loadTemplate' | 'loadViewModel', key: string): void => {
    if (!part) return partDone()
    resolveModule(name, part, (resolved) =>
      askLoaders(question, [name, resolved], (answer) => {
        definition[key] = answer
        partDone()
      }),
    )
  }
  loadPart(config.template, 'loadTemplate', 'template')
  loadPart(config.viewModel, 'loadViewModel', 'createViewModel')
}

export const defaultLoader: Required<Omit<ComponentLoader, 'suppressLoaderExceptions'>> = {
  getConfig(name, callback) {
    callback(registered.get(name) ?? null)
  },
  loadComponent(name, config, callback) {
    resolveModule(name, config, (resolved) => {
      const whole = !resolved.template && !resolved.viewModel && defaultExportOf(resolved)
      loadParts(name, whole || resolved, callback)
    })
  },
  loadTemplate(name, config, callback) {
    callback(templateFrom(name, config))
  },
  loadViewModel(name, config, callback) {
    callback(factoryFrom(name, config))
  },
}
