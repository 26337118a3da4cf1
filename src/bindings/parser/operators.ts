// The operands are typed as numbers only so that the compiler lets JavaScript's own coercions happen.
type Operation = (left: number, right: number) => unknown

/** Reads the right operand only if it needs it. */
export type ShortCircuit = (left: unknown) => boolean

/** By rising precedence. */
const LEVELS: Record<string, Operation | undefined>[] = [
  { '??': undefined },
  { '||': undefined },
  { '&&': undefined },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a == b, '!=': (a, b) => a != b, '===': (a, b) => a === b, '!==': (a, b) => a !== b },
  {
    '<': (a, b) => a < b,
    '>': (a, b) => a > b,
    '<=': (a, b) => a <= b,
    '>=': (a, b) => a >= b,
    in: (a, b) => a in (b as unknown as object),
    instanceof: (a, b) => (a as unknown) instanceof (b as unknown as typeof Object),
  },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b, '>>>': (a, b) => a >>> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
  { '**': (a, b) => a ** b },
]

/** For each logical operator, whether a left operand is the result. */
const SHORT_CIRCUITS: Record<string, ShortCircuit | undefined> = {
  '??': (left) => left != null,
  '||': (left) => !!left,
  '&&': (left) => !left,
}

export interface BinaryOperator {
  _precedence: number
  _apply: ((left: unknown, right: unknown) => unknown) | undefined
  _settles: ShortCircuit | undefined
}

export const BINARY = new Map(
  LEVELS.flatMap((level, precedence) =>
    Object.entries(level).map(([text, apply]): [string, BinaryOperator] => [
      text,
      { _precedence: precedence, _apply: apply as BinaryOperator['_apply'], _settles: SHORT_CIRCUITS[text] },
    ]),
  ),
)

export const UNARY = new Map<string, (operand: number) => unknown>([
  ['!', (a) => !a],
  ['-', (a) => -a],
  ['+', (a) => +a],
  ['~', (a) => ~a],
  ['void', () => undefined],
  ['typeof', (a) => typeof a],
])
