import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { oneWayImports } from './scripts/lint/one-way-imports.mjs'

// The list for Node is the newest release's, and Node 20 has none of these.
const LATER_IN_NODE = ['navigator', 'Navigator', 'localStorage', 'sessionStorage', 'Storage', 'WebSocket', 'ErrorEvent']
const domGlobals = Object.keys(globals.browser)
  .filter(name => !Object.hasOwn(globals.node, name) || LATER_IN_NODE.includes(name))
  .map(name => ({ name, message: 'This layer also runs on a server, with no DOM.' }))

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'site', '.tmp']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    // Declared so that the rules about globals can see them.
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // JSX typings are a namespace, and are extended by merging empty interfaces.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    files: ['{src,adapters,elements}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-syntax': ['error', {
        selector: 'FunctionDeclaration:not([returnType])',
        message: 'Give this function a return type.',
      }, {
        selector: 'TSEnumDeclaration[const=true]',
        message: 'Use plain constants: a const enum is not inlined when files are compiled one by one.',
      }],
    },
  },
  {
    files: ['{src,elements}/**/*.{ts,tsx}'],
    plugins: { elko: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'elko/one-way-imports': 'error' },
  },
  {
    files: ['src/{reactive,lifecycle,view,server}/**/*.{ts,tsx}'],
    rules: { 'no-restricted-globals': ['error', { globals: domGlobals, checkGlobalObject: true }] },
  },
  { files: ['**/*.{cjs,cts}', 'knockout/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // These must accept whatever Knockout's own declarations do.
    files: ['knockout/types/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/triple-slash-reference': 'off',
    },
  },
  { files: ['test/projects/unit-tests/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['test/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-this-alias': 'off',
      // Chai asserts with getters, and a type test is often a bare expression.
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
)
