import { walk } from './walk.mjs'

/** A Rollup plugin that indents with tabs, which makes readable code a twentieth smaller. Text is left as it is. */
export function indentWithTabs() {
  return {
    name: 'indent-with-tabs',
    renderChunk(code) {
      const texts = walk(this.parse(code)).filter(({ type }) => type === 'TemplateElement')
      const isInText = offset => texts.some(({ start, end }) => start <= offset && offset <= end)
      return code.replace(/^(?: {2})+/gm, (spaces, offset) => isInText(offset) ? spaces : '\t'.repeat(spaces.length / 2))
    },
  }
}
