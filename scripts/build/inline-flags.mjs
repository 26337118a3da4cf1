import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import MagicString from 'magic-string'
import { root } from '../root.mjs'
import { walk } from './walk.mjs'

/** A Rollup plugin that writes the kernel's bit flags as numbers. Engines do not fold imported constants. */
export function inlineFlags() {
  const source = readFileSync(join(root, 'src/reactive/kernel/flags.ts'), 'utf8')
  const values = new Map([...source.matchAll(/export const (\w+) = (\d+)$/gm)].map(([, name, value]) => [name, value]))
  return {
    name: 'inline-flags',
    transform(code) {
      if (!code.includes('/flags.js')) return
      const program = this.parse(code)
      const imported = program.body.find(node => node.source?.value.endsWith('/flags.js'))
      if (!imported) return
      const names = imported.specifiers.map(specifier => specifier.local.name)
      const output = new MagicString(code).remove(imported.start, imported.end)
      for (const node of walk(program)) {
        if (node.type === 'Identifier' && node.start > imported.end && names.includes(node.name)) {
          output.update(
            node.start,
            node.end,
            values.get(node.name) ?? this.error(`${node.name} is not a plain number.`),
          )
        }
      }
      return output.toString()
    },
  }
}
