import { expect } from 'chai'
import { applyBindings, bindingProvider, options } from 'elko/bindings'
import ko from 'elko/ko'
import fc from 'fast-check'
import { afterTest, container, recordWarnings } from '../support/dom.js'

const makeData = () => ({
  a: 2,
  b: '3',
  n: null,
  list: [1, 2, 3],
  object: {
    x: 1,
    inner: { y: 2 },
    get() {
      return this.x
    },
  },
  add: (...values) => values.join('+'),
})

const evaluate = (text, $data = makeData()) => new bindingProvider().parseBindingsString(`v: (${text}\n)`, { $data }).v

function outcome(run) {
  const data = makeData()
  const describe = (_, value) =>
    typeof value === 'object' && !(value instanceof RegExp)
      ? value
      : `${typeof value} ${typeof value === 'function' || (Object.is(value, -0) ? '-0' : String(value))}`
  try {
    return JSON.stringify([run(data), data], describe)
  } catch (error) {
    return error.name
  }
}

/** Returns false if JavaScript itself does not accept the text. */
function agreesWithJavaScript(text) {
  let native
  try {
    // eslint-disable-next-line no-new-func -- the engine's own evaluation is the reference
    native = new Function('data', `with (data) return (${text}\n)`)
  } catch {
    return false
  }
  expect(
    outcome((data) => evaluate(text, data)),
    text,
  ).to.equal(outcome(native))
  return true
}

describe('binding expressions', () => {
  const BODIES = [
    'var t = 0; for (var i = 0; i < 5; i++) { if (i == 1) continue; if (i > 3) break; t += i } return [t, i]',
    'const fs = []; for (let i = 0; i < 3; i++) fs.push(() => i); return fs.map((f) => f())',
    'let t = ""; for (const k in object) t += k; for (var [i, v] of list.entries()) t += i * v; return t',
    'let i = 0; do i++; while (i < 3); while (true) { if (++i > 6) return i }',
    'switch (a) { case 1: return "one"; case 2: a++; default: a++; case 9: a++; break; case 10: a = 0 } return a',
    'switch (b) { case 3: return 1; default: return 2 }',
    'try { n.x } catch ({ name }) { return name } finally { a = 9 }',
    'try { throw 1 } catch { a = 5 } finally { return a }',
    'return twice(2); function twice(x) { return x * 2 }',
    'a = 1\nb = 2\n++a\nreturn\na',
    'let a = 1; { let a = 2 } return a',
    'const c = 1; c = 2',
    'if (n) { var v = 1 } return v',
    'var a; return a',
    'if (a) ; else return 1; if (!a) return 2; else if (b) return 3',
    'return [arguments.length, arguments[0]]',
    'var { x, inner: { y = 5, z = 6 }, ...rest } = object, [p, , ...q] = list; return [x, y, z, rest, p, q]',
    '[a, b] = [b, a]; ({ x: list[0] } = object)',
    'for (;;) return /[/]\\/,/.test("//,")',
    'for (a of list); return a',
    'out: for (const i of list) { for (;;) { if (i == 1) continue out; if (i == 3) break out; a += i; break } }',
    'out: do { switch (a++) { case 2: continue out; case 3: break; default: break out } b += a } while (true)',
    'done: { if (a) break done; a = 0 } return a',
    'return [Array.isArray(arguments), [].concat(arguments).length, `${{}.toString.call(arguments)}`, ...arguments]',
    'return [(x, y) => 1, function (x, y = 1, z) {}, (...x) => 1, ({ x }, [y]) => 1].map((f) => f.length)',
    'if (n) add() = 1; return 2',
    'add(a++) = 1',
  ]
  const SAMPLES = [
    '[0x1F, 0b11, 0o17, 017, 1_000, 1e3, .5, 5., 1..toFixed(1), 10n ** 20n, 1e-2]',
    String.raw`'\x41\u0042\u{1F600}\n\0\'\q' + "\""`,
    '`a${a}b${`c${b}` + "}`"}$ \\${}`',
    'String.raw`a\\n${a}`',
    'add`x${a}y`',
    '/a(b)/gi.exec("AB")[1]',
    'a / 2 / a',
    'a++ / 2',
    'list[0] / 1 / 1',
    'new Date(0).getTime()',
    'new Array(2).length',
    'new Map([[1, 2]]).get(1)',
    'new (function (x) { this.x = x })(1).x',
    'new Set().size',
    'n?.x.y.z',
    'n?.[a++]',
    'object.none?.(a++)',
    'object?.get()',
    'object.get?.()',
    '(n?.x).y',
    '(object.get)()',
    'a?.5:1',
    'delete n?.x',
    '{ a, [b]: 1, ...object, 5: 2, "s t": 3, if: 4, m() { return 1 }, get g() { return 7 }, get: 8 }',
    '[...list, , ...b, ]',
    'add(...list, 4)',
    '((x, y = x + 1, ...z) => [x, y, z])(1)',
    'list.map(x => ({ x }))',
    '(function f(x) { return x ? x * f(x - 1) : 1 })(4)',
    '(function () { return (() => this.x)() }).call(object)',
    'typeof missing',
    'missing',
    'delete object.x',
    '"x" in object',
    'list instanceof Array',
    'Array.prototype.slice.call(list, 1)',
    'list.constructor.name + object["constructor"].name + add.constructor.name + n?.constructor.name',
    '[list.constructor === Array, add.constructor === Function, Function != a.constructor, add instanceof Function]',
    'list.constructor.isArray(new list.constructor(2))',
    'object.constructor && object.constructor.none',
    'object.__proto__.constructor.name + add.constructor?.name',
    'Object.prototype.toString.call(list) + Object.prototype.hasOwnProperty.call(object, "x")',
    'Function.prototype.apply.call(add, null, list)',
    'Object.assign(object, { x: 5 }).x',
    'n ??= 1, a ||= 5, b &&= 6',
    '2 ** 3 ** 2',
    'a /* , */ + // ,\n 1',
    'object.inner.y--',
    'a()',
    'n.x = 1',
    'é = 1, delete é',
    ...BODIES.map((body) => `(function () { ${body} })(7)`),
  ]
  for (const text of SAMPLES) it(text, () => expect(agreesWithJavaScript(text)).to.equal(true))

  for (const body of [
    'return await a + await later(b)',
    'return [a == await later(a++), object?.inner.y.toFixed(await later((object = null, 1)))]',
    'log(1); const x = await later(2); log(x); await null; log(3)',
    'return list.pop() + add(log(1), await later(2), log(3), await later(4)) + list.pop()',
    'return list.splice(1).concat(await later(a++)).concat(await later(a++))',
    'return n && await later(log(1)) || (await later(a) ? await later(log(2)) : log(3))',
    'for (let i = 0; i < 4; i++) { const j = i; if (i == 1) continue; a += await later(j); i += j / 2 }',
    'let fs = []; for (const [i, v] of list.entries()) { await log(i); fs.push(() => v) } return fs.map((f) => f())',
    'var i = 0; do log(await i); while (await later(++i) < 3); while (true) if (await i++ > 4) break; return i',
    'try { log(1); await fail(); log(2) } catch (e) { await later(0); log(e.message) } finally { log(await later(3)) }',
    'try { try { return await later(1) } finally { log(2); await later(0); log(3) } } finally { log(4) }',
    'try { n.x } catch { a++ } await later(0); await fail()',
    'switch (await later(a)) { case 2: let s = log(1); await later(0); case 3: log(s); break; default: log(0) }',
    'const { x } = await object, o = { y: await x, async m(z) { return await z } }; return o.m(`${await o.y}`)',
    'return twice(await twice(1)); async function twice(x, y = log(x)) { return 2 * await later(x) }',
    'return Promise.all(list.map(async x => log(await later(x)) + (() => x)()))',
    'var async = (x) => x; object.x = await async(later(5)); return async(await await later(object.x))',
  ]) {
    it(`runs async () => { ${body} } as JavaScript does`, async () => {
      const finish = async (make) => {
        const logged = []
        const log = (value) => (logged.push(value), value)
        const data = { ...makeData(), log, later: async (value) => value, fail: () => Promise.reject(Error('no')) }
        const promise = make(data)()
        log('returned')
        return JSON.stringify([await promise.catch((error) => error.message), logged, data])
      }
      const text = `async () => { ${body} }`
      // eslint-disable-next-line no-new-func -- the engine's own evaluation is the reference
      const expected = await finish(new Function('data', `with (data) return ${text}`))
      expect(await finish((data) => evaluate(text, data))).to.equal(expected)
    })
  }

  it('evaluates random expressions as JavaScript does', () => {
    const pick = (words) => fc.constantFrom(...words.split(' '))
    const joined = (...parts) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((texts) => texts.join(' '))
    const place = pick('a b n object.x list[1] object.inner.y')
    const { expression } = fc.letrec((tie) => {
      const inner = tie('expression')
      return {
        expression: fc.oneof(
          { maxDepth: 5, depthSize: 'large' },
          fc.oneof(place, pick(`0 1 2.5 '' '1' "x" true false null undefined NaN list /x/ object.get() n?.x`)),
          {
            weight: 5,
            arbitrary: joined(inner, pick('+ - * / % ** < > <= >= == != === !== & | ^ << >> >>> && || ?? ,'), inner),
          },
          joined(pick('! - + ~ typeof void'), inner),
          joined('(', inner, ')'),
          joined(inner, '?', inner, ':', inner),
          joined('(', place, pick('= += -= *= **= %= <<= >>>= |= &&= ||= ??='), inner, ')'),
          joined(place, pick('++ --')),
          joined(pick('++ --'), place),
          joined('[', inner, ']', pick('.length [0] ?.[1]')),
          joined('add(', inner, ')'),
          joined('`<${', inner, '}>`'),
          joined('({ k:', inner, '}).k'),
          joined('((a) =>', inner, ')(', inner, ')'),
        ),
      }
    })
    let accepted = 0
    fc.assert(
      fc.property(expression, (text) => void (accepted += agreesWithJavaScript(text))),
      { seed: 1, numRuns: 1000 },
    )
    expect(accepted).to.be.above(500)
  })

  it('answers any text with a value or an ordinary error', () => {
    recordWarnings()
    const piece = fc.constantFrom(
      ...'a 1 ( ) [ ] { } ` ${ \' " / \\ , : ; . ?. ? => = + ... function new if return /* //'.split(' '),
    )
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        try {
          new bindingProvider().parseBindingsString(`v: ${pieces.join(' ')}`, {}, undefined, { valueAccessors: true })
        } catch (error) {
          expect(error.message).to.match(/^Unable to parse bindings[^]*\nPosition: \d+/)
        }
      }),
      { seed: 1, numRuns: 1000 },
    )
  })

  for (const [text, cause, position] of [
    ['text: a +* b', "Unexpected token '*'", 9],
    ['a: 1, b: class {}', "Unexpected token 'class'", 9],
    ['a: 1 = 2', 'Invalid assignment target', 5],
    ['a: (1;2)', "Unexpected token ';'", 5],
    ['a: b +', 'Unexpected end of the expression', 6],
    ['a: f(', 'Unbalanced parentheses, braces, or brackets', 4],
    ['a: function* () {}', "Unexpected token '*'", 11],
    ['a: #b', "Invalid or unexpected token '#'", 3],
  ]) {
    it(`names the text, the position and the element for ${text}`, () => {
      const root = container(`<p id="here" data-bind="${text}"></p>`)
      const message =
        `Unable to parse bindings.\nBindings value: ${text}\nMessage: ${cause}\nPosition: ` +
        `${position}\nElement: <p id="here">`
      expect(() => applyBindings({}, root)).to.throw(message)
    })
  }

  it('nests 256 deep, and refuses more', () => {
    expect(evaluate(`${'('.repeat(250)}1${')'.repeat(250)}`)).to.equal(1)
    expect(evaluate(Array(20_000).fill(1).join('+'))).to.equal(20_000)
    for (const [open, close] of [
      ['(', ')'],
      ['[', ']'],
      ['!', ''],
      ['', '.a'],
      ['x=>', ''],
      ['`${', '}`'],
      ['a**', ''],
      ['new ', ''],
    ]) {
      expect(() => evaluate(`${open.repeat(20_000)}a${close.repeat(20_000)}`), open).to.throw(
        'Nested more than 256 levels deep',
      )
    }
  })

  for (const text of [
    'constructor.constructor',
    'add.constructor',
    'add["constr" + "uctor"]',
    'add[["constructor"]]',
    'add.constructor.call(null, "a = 1")',
    'add.constructor.bind(null)',
    'new add.constructor("a = 1")',
    'add.constructor`a = 1`',
    'add.constructor || 1',
    'add.constructor instanceof { [Symbol.hasInstance]: add }',
    'add.constructor.prototype.constructor',
    'Object.create(add).constructor',
    'list.constructor.prototype',
    'list.constructor.prototype.x = 1',
    'list.constructor.prototype.x++',
    'list.constructor.prototype.valueOf()',
    'list.constructor.prototype = {}',
    'list.constructor = 1',
    'Object.create(list.constructor).prototype',
    'Object.assign(list.constructor.prototype, { x: 1 })',
    'object.constructor.assign(add, { prototype: {} })',
    'object.constructor.defineProperty.call(null, add, "prototype", {})',
    'object.constructor.getPrototypeOf(list)',
    'object.constructor.setPrototypeOf(list, null)',
    'list.constructor.constructor("a = 1")()',
    '__proto__',
    'object.__proto__.x = 1',
    'object.__proto__ = null',
    '(({ constructor: c }) => c)(add)',
    '{ __proto__: list }',
    'Array.prototype',
    'Array.prototype.push(1)',
    'Array.prototype.x = 1',
    'Array.prototype.constructor.constructor',
    'object.__lookupGetter__("__proto__")',
    'Object.getPrototypeOf(list)',
    'Function',
    'eval("1")',
    'window.eval',
    'window["Function"]',
    'Reflect.get(add, "constructor")',
    'add?.constructor',
    'delete Array.prototype.at',
  ]) {
    it(`refuses ${text}`, () => expect(() => evaluate(text)).to.throw('A binding may not use'))
  }

  it('refuses another frame’s eval', () => {
    const frame = container('<iframe></iframe>').firstChild.contentWindow
    for (const text of ['frame.eval("1")', 'frame.Array.constructor', 'frame.Object.getPrototypeOf(frame)'])
      expect(() => evaluate(text, { frame }), text).to.throw('A binding may not use')
  })

  it('names the constructors of async functions and generators, and refuses them', () => {
    for (const f of [async () => {}, function* () {}, async function* () {}]) {
      expect(evaluate('f.constructor.name', { f })).to.equal(f.constructor.name)
      for (const text of ['f.constructor', 'f.constructor("")', 'f.__proto__.constructor', 'f.constructor.prototype'])
        expect(() => evaluate(text, { f }), text).to.throw('A binding may not use')
    }
    const turns = (function* () {})()
    for (const text of ['turns.constructor', 'turns.constructor.prototype', 'turns.constructor.constructor'])
      expect(() => evaluate(text, { turns }), text).to.throw('A binding may not use')
  })

  it('hands out a class, and calls its statics and a method named eval', () => {
    class Card {
      static label() { return this.name }
      eval() { return 1 }
    }
    const text = '[item.constructor, item.constructor.label(), item.eval(), team.constructor]'
    const data = { item: new Card(), team: { constructor: { id: 1 } } }
    expect(evaluate(text, data)).to.deep.equal([Card, 'Card', 1, { id: 1 }])
  })

  it('reads plain data that happens to have a guarded name', () => {
    expect(evaluate('[constructor, prototype.id]', { constructor: 'Lotus', prototype: { id: 1 } })).to.deep.equal([
      'Lotus',
      1,
    ])
  })

  it('sees a short list of globals under elko/bindings, and the page’s under ko', () => {
    const markup =
      '<p data-bind="foreach: [1]"><b data-bind="text: [typeof Math, typeof window, typeof fetch, ' +
      'typeof ko, typeof own]"></b></p>'
    const shown = (apply, root = container(markup)) => (apply({}, root), root.textContent)
    expect(shown(applyBindings)).to.equal('object,undefined,undefined,undefined,undefined')
    options.bindingGlobals.own = 1
    afterTest(() => delete options.bindingGlobals.own)
    expect(shown(applyBindings)).to.equal('object,undefined,undefined,undefined,number')
    expect(shown(ko.applyBindings)).to.equal('object,object,function,object,number')
    expect(() => applyBindings({}, container('<p data-bind="text: leak = 1"></p>'))).to.throw('leak is not defined')
  })
})
