// Each contender is [entry, options for bundle()]. The first is the one that the others are measured against.
const withCompiler = { jsx: 'elko/compiler' }

const TABLE = {
  in: 'browser',
  heapOf: 'a row',
  warmedUpBy: { 'create 10,000': 'create 1,000' },
  // Ten times this would be the same as "create 1,000" at a hundred times.
  unscaled: ['create 10,000'],
}
/** A server's code runs for days, and a page's for moments. */
const NODE = { in: 'node', warmUps: 20 }

export const SUITES = {
  table: {
    ...TABLE,
    rounds: { warm: 11, fresh: 5 },
    contenders: {
      Lit: ['table/lit.mjs'],
      'by hand': ['table/by-hand.mjs'],
      Solid: ['table/solid.jsx', { jsx: 'solid' }],
      elko: ['table/elko.jsx'],
      'elko compiled': ['table/elko.jsx', withCompiler],
    },
  },
  'data-bind': {
    ...TABLE,
    rounds: { warm: 5, fresh: 3 },
    contenders: { Knockout: ['table/data-bind.mjs'], elko: ['table/data-bind.mjs', { knockout: 'elko/knockout' }] },
  },
  elements: {
    in: 'browser',
    rounds: { warm: 15, fresh: 5 },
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
    rounds: { warm: 15, fresh: 7 },
    contenders: { 'elko afresh': ['hydrate/work.jsx'], 'elko hydrating': ['hydrate/adopting.mjs'] },
  },
  graph: {
    ...NODE,
    rounds: { warm: 31, fresh: 9 },
    heapOf: 'an observable and its watched computed',
    contenders: {
      'alien-signals': ['graph/alien.mjs'],
      'Preact signals': ['graph/preact.mjs'],
      Knockout: ['graph/knockout.mjs'],
      elko: ['graph/elko.mjs'],
    },
  },
  server: {
    ...NODE,
    rounds: { warm: 101, fresh: 15 },
    contenders: { '@lit-labs/ssr': ['server/lit.mjs'], elko: ['server/elko.jsx'] },
  },
  'server-rows': {
    ...NODE,
    rounds: { warm: 101, fresh: 15 },
    contenders: {
      'preact-render-to-string': ['server/preact-rows.mjs', { jsxImportSource: 'preact' }],
      elko: ['server/elko-rows.mjs'],
      'elko compiled': ['server/elko-rows.mjs', withCompiler],
    },
  },
}
