// One file types the tags in the DOM, which elko's JSX goes by, and in React and Vue if they are installed.
import type TS from 'typescript'
import type { Locate } from './built-paths.js'
import { block, docComment, propertyKey, quote } from './code.js'
import { ts } from './compiler.js'
import { formMembersName, formMembersOf } from './form-members.js'
import { claimName, type Documented, pascalCase, type RegisteredElement } from './model.js'
import { TypeWriter } from './type-writer.js'

export const GENERATED_MARK = '// Written by `elko manifest`.'

const PREAMBLE = `${GENERATED_MARK} Edit the elements, not this file.
/* eslint-disable */
import type * as elko from "elko"
// @ts-ignore: React is optional.
import type * as react from "react"
// @ts-ignore: Vue is optional.
import type * as vue from "vue"

type Over<Base, Own> = Omit<Base, keyof Own> & Partial<Own>
type Listener<Target, Fired> = ((event: Fired & { readonly currentTarget: Target }) => unknown) | undefined
type ReactElementProps<Target, Own> = Over<react.DetailedHTMLProps<react.HTMLAttributes<Target>, Target>, Own>
type VueElement<Target, Own> = new () => Target & { $props: Over<vue.HTMLAttributes, Own> & vue.PublicProps }`

/** Names that the file itself uses, and that a copied type must not hide. */
const RESERVED = ['Over', 'Listener', 'ReactElementProps', 'VueElement', 'JSX', 'IntrinsicElements', 'GlobalComponents']

interface Declared {
  code: string
  /** Its entry in each map of tags. */
  dom: string
  react: string
  vue: string
}

function member(docs: Documented, name: string, type: string): string {
  return `${docComment(docs)}${propertyKey(name)}: ${type}`
}

function specsOf({ props, commands, events }: RegisteredElement, types: TypeWriter): string[] {
  return [
    ...props.map(({ name, type, notifies }) =>
      member({}, name, `elko.Prop<${types.write(type)}, ${notifies ? `{ notify: ${quote(notifies)} }` : '{}'}>`),
    ),
    ...commands.map(({ name, message, answer }) =>
      member(
        {},
        name,
        answer ?
          `elko.Query<${types.write(message)}, ${types.write(answer)}>`
        : `elko.Command<${types.write(message)}>`,
      ),
    ),
    ...events
      .filter(({ param }) => !props.some(({ name }) => name === param))
      .map(({ param, name, detail }) =>
        member({}, param, `elko.ElementEvent<${types.write(detail)}, { name: ${quote(name)} }>`),
      ),
  ]
}

function declare(element: RegisteredElement, types: TypeWriter, taken: Set<string>): Declared {
  const { tag } = element.registration
  const [name, propsName] = ['Element', 'Props'].map((suffix) => claimName(`${pascalCase(tag)}${suffix}`, taken))
  const props = [
    ...element.props.map((prop) => member(prop, prop.name, types.write(prop.type))),
    ...formMembersOf(element).attributes.map((attribute) => member(attribute, attribute.name, attribute.type)),
  ]
  const own = element.ownMembers.map((each) =>
    `${docComment(each)}${each.isReadonly ? 'readonly ' : ''}${member({}, each.name, types.write(each.type))}`)
  const paramNames = [...element.props, ...element.commands].map((param) => quote(param.name))
  const parts = [
    propsName,
    `elko.ElkoElement<${block(specsOf(element, types))}>`,
    ...(element.isFormControl ? [`Omit<elko.${formMembersName(element)}, ${paramNames.join(' | ') || 'never'}>`] : []),
    ...(own.length ? [block(own)] : []),
  ]
  const ownProps = (listenerName: (event: string) => string): string => {
    const listeners = new Map(element.events.map((event) => [listenerName(event.name), event]))
    return `${propsName} & ${block([...listeners].map(([key, event]) =>
      member(event, key, `Listener<${name}, CustomEvent<${types.write(event.detail)}>>`)))}`
  }
  return {
    code: `export interface ${propsName} ${block(props)}\n\n` +
      `${docComment(element)}export type ${name} = ${parts.join(' & ')}`,
    dom: member(element, tag, name!),
    react: member(element, tag, `ReactElementProps<${name}, ${ownProps((event) => `on${event}`)}>`),
    vue: member(element, tag, `VueElement<${name}, ${ownProps(vueListenerName)}>`),
  }
}

function vueListenerName(event: string): string {
  return `on${event.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())}`
}

/** A tag that the sources have put in the map cannot be put there again, as another type. */
function isInTagMap(checker: TS.TypeChecker, tag: string): boolean {
  const map = checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Type, false)
  const declarations = map && checker.getDeclaredTypeOfSymbol(map).getProperty(tag)?.declarations
  return !!declarations?.some((node) => !node.getSourceFile().text.startsWith(GENERATED_MARK))
}

export function writeDeclarations(elements: RegisteredElement[], program: TS.Program, folder: string, locate: Locate): string {
  const taken = new Set(RESERVED)
  const types = new TypeWriter(program, folder, taken, locate)
  const declared = elements.map((element) => declare(element, types, taken))
  const checker = program.getTypeChecker()
  const unmapped = declared.filter((_, index) => !isInTagMap(checker, elements[index]!.registration.tag))
  const nest = (entries: string[], ...heads: string[]): string =>
    heads.reduceRight((members, head) => [`${head} ${block(members)}`], entries).join('')
  const augment = (module: string): string => `// @ts-ignore: it may have no types.\ndeclare module ${quote(module)}`
  return `${[
    PREAMBLE,
    ...types.copies,
    ...declared.map(({ code }) => code),
    nest(unmapped.map(({ dom }) => dom), 'declare global', 'interface HTMLElementTagNameMap'),
    nest(declared.map(({ react }) => react), augment('react'), 'namespace JSX', 'interface IntrinsicElements'),
    nest(declared.map(({ vue }) => vue), augment('vue'), 'interface GlobalComponents'),
    'export {}',
  ].join('\n\n')}\n`
}
