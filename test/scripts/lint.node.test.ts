import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { ESLint } from 'eslint'
import { root } from '../../scripts/root.mjs'

const IMPORTS = 'elko/one-way-imports'

// A file, its code, and the rule that rejects it, if one should.
const cases = [
  ['src/view/a.ts', 'import "../reactive/b.js"'],
  ['src/bindings/parser/a.ts', 'import "../../dom/b.js"'],
  ['src/server/a.ts', 'import "parse5"'],
  ['src/a.ts', 'export * from "./element/b.js"'],
  ['elements/a/index.ts', 'import "elko"; import "./b.js"'],
  ['src/reactive/a.ts', 'import "../lifecycle/b.js"', IMPORTS],
  ['src/reactive/a.ts', 'import "./../reactive/../view/b.js"', IMPORTS],
  ['src/lifecycle/a.ts', 'export type { B } from "../view/b.js"', IMPORTS],
  ['src/view/a.ts', 'export type B = import("../dom/b.js").B', IMPORTS],
  ['src/server/a.ts', 'await import("../dom/b.js")', IMPORTS],
  ['src/dom/a.ts', 'export * from "../element/b.js"', IMPORTS],
  ['src/element/a.ts', 'import "../bindings/b.js"', IMPORTS],
  ['src/tko/a.ts', 'import "../bindings/b.js"'],
  ['src/bindings/engine/a.ts', 'import "../../tko/b.js"', IMPORTS],
  ['src/bindings/engine/a.ts', 'export type { B } from "../../tko/b.js"', IMPORTS],
  ['src/bindings/engine/a.ts', 'import "../../tko.js"', IMPORTS],
  ['src/dom/a.ts', 'import "../index.js"', IMPORTS],
  ['src/dom/a.ts', 'import "elko"', IMPORTS],
  ['src/islands/a.ts', 'import "../reactive/b.js"', IMPORTS],
  ['src/islands/a.ts', 'import "parse5"', IMPORTS],
  ['src/unlisted/a.ts', 'import "./b.js"', IMPORTS],
  ['elements/a/index.ts', 'import "../../src/index.js"', IMPORTS],
  ['elements/a/index.ts', 'import "elko/src/index.js"', IMPORTS],
  ['src/dom/a.ts', 'document.append()'],
  ['src/view/a.ts', 'export type A = Node'],
  ['src/view/a.ts', 'document.append()', 'no-restricted-globals'],
  ['src/reactive/a.ts', 'globalThis.document.append()', 'no-restricted-globals'],
  ['src/dom/a.ts', 'eval("1")', 'no-eval'],
  ['src/dom/a.ts', 'export const a = new Function("")', 'no-new-func'],
  ['src/dom/a.ts', 'export type A = any', '@typescript-eslint/no-explicit-any'],
  ['src/dom/a.ts', 'export function a() {}', 'no-restricted-syntax'],
]

describe('lint', () => {
  const eslint = new ESLint({ cwd: root })
  for (const [filePath, code, rule] of cases) {
    it(`${rule ? 'rejects' : 'allows'} ${code} in ${filePath}`, async () => {
      const [{ messages }] = await eslint.lintText(code, { filePath })
      assert.deepEqual(messages.map(({ ruleId }) => ruleId), rule ? [rule] : [])
    })
  }
})
