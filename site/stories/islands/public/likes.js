import { css, defineElement, h, prop } from 'elko'

defineElement('x-likes', {
  params: { count: prop.number(0) },
  styles: css`button { font: inherit; padding: 0.25em 1em; border: 1px solid; border-radius: 16px }`,
}, ({ count }) => h('button', { onClick: () => count(count() + 1) }, count, ' likes'))
