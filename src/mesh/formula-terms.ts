// All that a formula may use. Truth is 1 and falsehood 0; NaN, as of sqrt(-1), is neither.

export interface Place {
  x: number;
  y: number;
  z: number;
  width: number;
  height: number;
  depth: number;
}

export const VARIABLES: (keyof Place)[] = ['x', 'y', 'z', 'width', 'height', 'depth'];

export const CONSTANTS: Record<string, number> = { pi: Math.PI, e: Math.E };

type Binary = (a: number, b: number) => number;

/** The sign of a − b, and zero within rounding, so that `x == 0.3` finds its line of nodes. */
function order(a: number, b: number): number {
  const close = Math.abs(a - b) < 1e-10 * Math.max(Math.abs(a), Math.abs(b));
  return a === b || close ? 0 : Math.sign(a - b);
}

const comparison =
  (holds: (sign: number) => boolean): Binary =>
  (a, b) => {
    const sign = order(a, b);
    return Number.isNaN(sign) ? NaN : Number(holds(sign));
  };

/** These three tables go by mathjs's names for its operators. */
export const COMPARISONS: Record<string, Binary> = {
  equal: comparison((sign) => sign === 0),
  unequal: comparison((sign) => sign !== 0),
  smaller: comparison((sign) => sign < 0),
  smallerEq: comparison((sign) => sign <= 0),
  larger: comparison((sign) => sign > 0),
  largerEq: comparison((sign) => sign >= 0),
};

export const CONNECTIVES: Record<string, Binary> = {
  and: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
  or: (a, b) => (a === 1 || b === 1 ? 1 : a + b),
  xor: (a, b) => Math.abs(a - b),
  not: (a) => 1 - a,
};

const modulo: Binary = (a, b) => a - b * Math.floor(a / b);

export const ARITHMETIC: Record<string, Binary> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  pow: Math.pow,
  mod: modulo,
  unaryMinus: (a) => -a,
  unaryPlus: (a) => a,
};

const { abs, sqrt, exp, log, log10, sin, cos, tan, asin, acos, atan, tanh } = Math;
const { floor, ceil, round, sign, atan2, pow, min, max, hypot } = Math;

export const OF_ONE: Record<string, (a: number) => number> = {
  ...{ abs, sqrt, exp, log, log10, sin, cos, tan, asin, acos, atan, tanh },
  ...{ floor, ceil, round, sign },
};

export const OF_TWO: Record<string, Binary> = { atan2, pow, mod: modulo };

export const OF_SEVERAL: Record<string, Binary> = { min, max, hypot };
