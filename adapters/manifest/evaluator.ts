// Follows constants, imports, spreads and plain functions. What depends on running the code is `unknown`.
import type TS from 'typescript'
import { exportsOf, followAlias, isWrapper, ts } from './compiler.js'
import { elkoFunctionName } from './elko-functions.js'
import {
  isAbsent, type Member, memberOf, type ObjectValue, scalar, type Scalar, type Scope, spreadInto, unknown, type Value,
} from './values.js'
import { findWrites, type Write } from './writes.js'

const TOP_LEVEL: Scope = new Map()

const KEYWORDS = new Map<TS.SyntaxKind, Scalar>([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
  [ts.SyntaxKind.VoidExpression, undefined],
])

// Typed as numbers for the checker's sake; each does with other scalars what it would do at run time.
const OPERATORS: Record<string, (left: number, right: number) => Scalar> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
}

export class Evaluator {
  readonly #checker: TS.TypeChecker
  readonly #writes: Map<TS.Symbol, Write>
  readonly #known = new Map<TS.Node, Value>()
  /** The declarations and functions that are being followed, so that a cycle ends. */
  readonly #open = new Set<TS.Node>()

  constructor(program: TS.Program) {
    this.#checker = program.getTypeChecker()
    this.#writes = findWrites(program)
  }

  /** Which of elko's functions is called. It goes by type, so any alias or re-export is seen through. */
  elkoFunctionOf(call: TS.CallExpression): string | undefined {
    const symbol = this.#checker.getTypeAtLocation(call.expression).getNonNullableType().getSymbol()
    return symbol && elkoFunctionName(symbol)
  }

  /** Outside any call, one expression always gives the same object. */
  evaluate(node: TS.Node, scope: Scope = TOP_LEVEL): Value {
    if (scope !== TOP_LEVEL) return this.#expression(node, scope)
    if (!this.#known.has(node)) this.#known.set(node, this.#expression(node, scope))
    return this.#known.get(node)!
  }

  valueOfSymbol(alias: TS.Symbol | undefined, at: TS.Node, scope: Scope = TOP_LEVEL): Value {
    const symbol = alias && followAlias(this.#checker, alias)
    const declaration = symbol?.declarations?.find((each) => ts.isFunctionDeclaration(each) && each.body) ??
      symbol?.valueDeclaration
    if (!symbol || !declaration) return unknown(at)
    const value = this.#enter(declaration, at, () => this.#declaration(declaration, at, scope))
    const write = this.#writes.get(symbol)
    const isChanged = write && (write.replaces || value.kind === 'object' || value.kind === 'array')
    return isChanged ? unknown(write.node) : value
  }

  #enter(node: TS.Node, at: TS.Node, follow: () => Value): Value {
    if (this.#open.has(node)) return unknown(at)
    this.#open.add(node)
    const value = follow()
    this.#open.delete(node)
    return value
  }

  #expression(node: TS.Node, scope: Scope): Value {
    if (isWrapper(node)) return this.evaluate(node.expression, scope)
    if (KEYWORDS.has(node.kind)) return scalar(node, KEYWORDS.get(node.kind))
    if (ts.isStringLiteralLike(node)) return scalar(node, node.text)
    if (ts.isNumericLiteral(node)) return scalar(node, Number(node.text))
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, scope)
    if (ts.isCallExpression(node)) return this.#call(node, scope)
    if (ts.isFunctionLike(node)) return { kind: 'function', node: node as TS.FunctionLikeDeclaration, scope }
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return this.#access(node, scope)
    if (ts.isIdentifier(node)) {
      if (node.text === 'undefined') return scalar(node, undefined)
      return this.valueOfSymbol(this.#checker.getSymbolAtLocation(node), node, scope)
    }
    if (ts.isArrayLiteralExpression(node)) {
      const items = this.#list(node.elements, scope)
      return items ? { kind: 'array', node, items } : unknown(node)
    }
    if (ts.isClassLike(node)) {
      const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      return { kind: 'class', node, base: base && this.evaluate(base.expression, scope) }
    }
    return this.#operation(node, scope) ?? unknown(node)
  }

  #operation(node: TS.Node, scope: Scope): Value | undefined {
    const compute = (operands: TS.Node[], operate: (...values: number[]) => Scalar): Value | undefined => {
      const values = operands.map((operand) => this.evaluate(operand, scope))
      if (!values.every((value) => value.kind === 'scalar')) return undefined
      return scalar(node, operate(...values.map(({ value }) => value as number)))
    }
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans
      return compute(spans.map((span) => span.expression), (...values) =>
        node.head.text + spans.map((span, index) => `${values[index]}${span.literal.text}`).join(''))
    }
    if (ts.isPrefixUnaryExpression(node)) {
      if (node.operator === ts.SyntaxKind.MinusToken) return compute([node.operand], (value) => -value)
      return node.operator === ts.SyntaxKind.ExclamationToken ? compute([node.operand], (value) => !value) : undefined
    }
    if (ts.isConditionalExpression(node)) {
      const condition = this.evaluate(node.condition, scope)
      if (condition.kind === 'scalar') return this.evaluate(condition.value ? node.whenTrue : node.whenFalse, scope)
    }
    if (!ts.isBinaryExpression(node)) return undefined
    const operator = node.operatorToken.getText()
    if (OPERATORS[operator]) return compute([node.left, node.right], OPERATORS[operator])
    const left = this.evaluate(node.left, scope)
    if (left.kind === 'unknown' || !['&&', '||', '??'].includes(operator)) return undefined
    const value = left.kind === 'scalar' ? left.value : true
    const goesOn = operator === '&&' ? value : operator === '||' ? !value : value == null
    return goesOn ? this.evaluate(node.right, scope) : left
  }

  /** `undefined` if a spread hides how many there are. */
  #list(nodes: readonly TS.Expression[], scope: Scope): Value[] | undefined {
    const parts = nodes.map((node) => {
      if (!ts.isSpreadElement(node)) return [this.evaluate(node, scope)]
      const spread = this.evaluate(node.expression, scope)
      return spread.kind === 'array' ? spread.items : undefined
    })
    return parts.every((part) => !!part) ? parts.flat() : undefined
  }

  #key(name: TS.Node, scope: Scope): string | undefined {
    if (!ts.isComputedPropertyName(name)) return (name as TS.Identifier).text
    const key = this.evaluate(name.expression, scope)
    return key.kind === 'scalar' ? String(key.value) : undefined
  }

  #object(node: TS.ObjectLiteralExpression, scope: Scope): Value {
    const object: ObjectValue = { kind: 'object', node, members: new Map(), gaps: [] }
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        spreadInto(object, this.evaluate(property.expression, scope))
        continue
      }
      const name = this.#key(property.name, scope)
      const value = ts.isPropertyAssignment(property) ? this.evaluate(property.initializer, scope)
        : ts.isShorthandPropertyAssignment(property)
          ? this.valueOfSymbol(this.#checker.getShorthandAssignmentValueSymbol(property), property, scope)
        : ts.isMethodDeclaration(property) ? this.evaluate(property, scope)
        : unknown(property)
      if (name === undefined) object.gaps.push(property.name)
      else object.members.set(name, { value, node: property })
    }
    return object
  }

  #access(node: TS.PropertyAccessExpression | TS.ElementAccessExpression, scope: Scope): Value {
    const key = ts.isElementAccessExpression(node) ? this.evaluate(node.argumentExpression, scope)
      : scalar(node, node.name.text)
    if (key.kind !== 'scalar') return unknown(node)
    const type = this.#checker.getTypeAtLocation(node.expression)
    const { ValueModule, Enum, Class } = ts.SymbolFlags
    const declared = (type.getSymbol()?.flags ?? 0) & (ValueModule | Enum | Class) && !type.isClassOrInterface()
      ? type.getSymbol()!.exports?.get(ts.escapeLeadingUnderscores(String(key.value)))
      : undefined
    if (declared) return this.valueOfSymbol(declared, node, scope)
    return memberOf(this.evaluate(node.expression, scope), String(key.value), node)
  }

  #declaration(node: TS.Node, at: TS.Node, scope: Scope): Value {
    if (ts.isParameter(node)) return scope.get(node) ?? unknown(at)
    if (ts.isBindingElement(node)) return this.#binding(node, at, scope)
    if (ts.isEnumMember(node)) {
      const value = this.#checker.getConstantValue(node)
      return value === undefined ? unknown(at) : scalar(at, value)
    }
    // What a module declares is the same from inside any call.
    const own = ts.findAncestor(node.parent, ts.isFunctionLike) ? scope : TOP_LEVEL
    if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
      if (node.initializer) return this.evaluate(node.initializer, own)
      const type = this.#checker.getTypeAtLocation(node)
      return type.isStringLiteral() || type.isNumberLiteral() ? scalar(at, type.value) : unknown(at)
    }
    if (node.getSourceFile().isDeclarationFile) return unknown(at)
    if (ts.isExportAssignment(node)) return this.evaluate(node.expression)
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return this.evaluate(node, own)
    if (!ts.isSourceFile(node)) return unknown(at)
    const [json] = node.fileName.endsWith('.json') ? node.statements : []
    if (json && ts.isExpressionStatement(json)) return this.evaluate(json.expression)
    const members = exportsOf(this.#checker, node)
      .filter((symbol) => followAlias(this.#checker, symbol).flags & ts.SymbolFlags.Value)
      .map((symbol): [string, Member] =>
        [symbol.name, { value: this.valueOfSymbol(symbol, at), node: symbol.valueDeclaration ?? at }])
    return { kind: 'object', node: at, members: new Map(members), gaps: [] }
  }

  #binding(node: TS.BindingElement, at: TS.Node, scope: Scope): Value {
    const pattern = node.parent
    const whole = this.#declaration(pattern.parent, at, scope)
    const keyOf = (element: TS.BindingElement): string | undefined => ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(element))
      : this.#key(element.propertyName ?? element.name, scope)
    if (node.dotDotDotToken) {
      if (whole.kind !== 'object' || !ts.isObjectBindingPattern(pattern)) return unknown(at)
      const taken = pattern.elements.filter((element) => element !== node).map(keyOf)
      if (taken.includes(undefined)) return unknown(at)
      return { ...whole, members: new Map([...whole.members].filter(([name]) => !taken.includes(name))) }
    }
    const key = keyOf(node)
    const value = key === undefined ? unknown(at) : memberOf(whole, key, at)
    return node.initializer && isAbsent(value) ? this.evaluate(node.initializer, scope) : value
  }

  #call(node: TS.CallExpression, scope: Scope): Value {
    const args = this.#list(node.arguments, scope)
    if (!args) return unknown(node)
    const name = this.elkoFunctionOf(node)
    if (name) return { kind: 'call', node, name, args }
    const written = node.expression.getText()
    if (written === 'Object.freeze' && args[0]) return args[0]
    if (written === 'Object.assign') {
      const merged: ObjectValue = { kind: 'object', node, members: new Map(), gaps: [] }
      for (const source of args) spreadInto(merged, source)
      return merged
    }
    if (/^Object\.(keys|values)$/.test(written) && args[0]?.kind === 'object' && !args[0].gaps.length) {
      const items = [...args[0].members]
        .map(([key, { value }]) => (written.endsWith('keys') ? scalar(node, key) : value))
      return { kind: 'array', node, items }
    }
    const callee = this.evaluate(node.expression, scope)
    const result = callee.kind === 'function' && resultOf(callee.node)
    if (!result) return unknown(node)
    return this.#enter(result, node, () => {
      const inner = new Map(callee.scope)
      callee.node.parameters.forEach((parameter, index) => {
        const given = args[index] ?? scalar(node, undefined)
        inner.set(parameter, parameter.dotDotDotToken ? { kind: 'array', node, items: args.slice(index) }
          : parameter.initializer && isAbsent(given) ? this.evaluate(parameter.initializer, inner)
          : given)
      })
      return this.evaluate(result, inner)
    })
  }
}

/** What a function returns, if it does nothing else but declare variables. */
function resultOf({ body, asteriskToken, modifiers }: TS.FunctionLikeDeclaration): TS.Expression | undefined {
  if (asteriskToken || modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword)) return undefined
  if (!body || !ts.isBlock(body)) return body
  const first = body.statements.find((statement) => !ts.isVariableStatement(statement))
  return first && ts.isReturnStatement(first) ? first.expression : undefined
}
