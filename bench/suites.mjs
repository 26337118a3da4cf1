// Each contender is [entry, options for bundle()]. The first is the one that the others are measured against.
const withCompiler = { jsx: 'elko/compiler' }

export const SUITES = {
  table: {
    in: 'browser',
    rounds: 11,
    heapOf: 'a row',
    // Ten times this would be the same as "create 1,000" at a hundred times.
    unscaled: ['create 10,000'],
    contenders: {
      Lit: ['table/lit.mjs'],
      'by hand': ['table/by-hand.mjs'],
      Solid: ['table/solid.jsx', { jsx: 'solid' }],
      Knockout: ['table/data-bind.mjs'],
      elko: ['table/elko.jsx'],
      'elko compiled': ['table/elko.jsx', withCompiler],
    },
  },
  'data-bind': {
    in: 'browser',
    rounds: 5,
    heapOf: 'a row',
    unscaled: ['create 10,000'],
    contenders: { Knockout: ['table/data-bind.mjs'], elko: ['table/data-bind.mjs', { knockout: 'elko/ko' }] },
  },
  elements: {
    in: 'browser',
    rounds: 21,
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
    rounds: 11,
    contenders: { 'elko afresh': ['hydrate/work.jsx'], 'elko hydrating': ['hydrate/adopting.mjs'] },
  },
  graph: {
    in: 'node',
    rounds: 41,
    heapOf: 'an observable and its watched computed',
    contenders: {
      'alien-signals': ['graph/alien.mjs'],
      'Preact signals': ['graph/preact.mjs'],
      Knockout: ['graph/knockout.mjs'],
      elko: ['graph/elko.mjs'],
    },
  },
  server: {
    in: 'node',
    rounds: 101,
    contenders: { '@lit-labs/ssr': ['server/lit.mjs'], elko: ['server/elko.jsx'] },
  },
}
