// Each contender is [entry, options for bundle()]. The first is the one that the others are measured against.
const withCompiler = { jsx: 'elko/compiler' }

export const SUITES = {
  table: {
    in: 'browser',
    heapOf: 'a row',
    // Ten times this would be the same as "create 1,000" at a hundred times.
    unscaled: ['create 10,000'],
    contenders: {
      Lit: ['table/lit.mjs'],
      'by hand': ['table/by-hand.mjs'],
      Solid: ['table/solid.jsx', { jsx: 'solid' }],
      elko: ['table/elko.jsx'],
      'elko compiled': ['table/elko.jsx', withCompiler],
    },
  },
  'data-bind': {
    in: 'browser',
    unscaled: ['create 10,000'],
    contenders: { Knockout: ['table/data-bind.mjs'], elko: ['table/data-bind.mjs', { knockout: 'elko/ko' }] },
  },
  elements: {
    in: 'browser',
    heapOf: 'an element',
    contenders: {
      Lit: ['elements/lit.mjs'],
      'by hand': ['elements/by-hand.mjs'],
      'solid-element': ['elements/solid.jsx', { jsx: 'solid' }],
      elko: ['elements/elko.mjs'],
    },
  },
  hydration: {
    in: 'browser',
    contenders: { 'elko afresh': ['hydrate/work.jsx'], 'elko hydrating': ['hydrate/adopting.mjs'] },
  },
  graph: {
    in: 'node',
    contenders: {
      'alien-signals': ['graph/alien.mjs'],
      'Preact signals': ['graph/preact.mjs'],
      elko: ['graph/observables.mjs', { knockout: 'elko' }],
    },
  },
  server: { in: 'node', contenders: { '@lit-labs/ssr': ['server/lit.mjs'], elko: ['server/elko.jsx'] } },
}
