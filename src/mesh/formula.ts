// A user's formula as a function. mathjs only parses it: the tree is turned into closures over the
// terms that are allowed, so nothing of mathjs's own can be reached, and no code is generated.
import type * as Tree from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { InputError, messageOf } from '../core/errors.ts';
import { inFull, LIMITS } from '../core/limits.ts';
import { suggest } from '../core/suggest.ts';
import {
  ARITHMETIC,
  COMPARISONS,
  CONNECTIVES,
  CONSTANTS,
  OF_ONE,
  OF_SEVERAL,
  OF_TWO,
  VARIABLES,
  type Place,
} from './formula-terms.ts';

type Term = (place: Place) => number;

type Node =
  | Tree.ConstantNode
  | Tree.SymbolNode
  | Tree.ParenthesisNode
  | Tree.OperatorNode
  | Tree.FunctionNode
  | Tree.ConditionalNode
  | Tree.RelationalNode;

const EXAMPLE = '(x - 30)^2 + (y - 10)^2 < 25';

/** Habits from other languages. */
const SLIPS: [RegExp, string][] = [
  [/&|\|/, 'Write "and" and "or" in words.'],
  [/\*\*|\.\^/, 'Write a power with ^.'],
  [/(^|[^<>=!~])=([^=<>]|$)/, 'Compare with ==.'],
  [/\d,\d/, 'Write decimals with a point.'],
];

let parser: Tree.MathJsInstance | undefined;

function symbol(name: string): Term {
  const variable = VARIABLES.find((known) => known === name);
  if (variable) return (place) => place[variable];
  if (Object.hasOwn(CONSTANTS, name)) return () => CONSTANTS[name];
  const known = [...VARIABLES, ...Object.keys(CONSTANTS)].join(', ');
  throw new InputError(`has an unknown name "${name}". Put a number there, or one of ${known}.`);
}

function call(name: string, terms: Term[]): Term {
  const known = Object.keys({ ...OF_ONE, ...OF_TWO, ...OF_SEVERAL });
  if (VARIABLES.some((variable) => variable === name))
    throw new InputError(`uses ${name} as a function. To multiply, write ${name} * (…).`);
  if (!known.includes(name))
    throw new InputError(`has an unknown function "${name}". ${suggest(name, known)}`);
  const [one, two, several] = [name in OF_ONE, name in OF_TWO, name in OF_SEVERAL];
  if (one && terms.length === 1) return apply(OF_ONE[name], terms[0]);
  if ((two && terms.length === 2) || (several && terms.length >= 2))
    return terms.reduce((left, right) => apply(OF_TWO[name] ?? OF_SEVERAL[name], left, right));
  const wanted = one ? 'one value' : two ? 'two values' : 'two values or more';
  throw new InputError(`gives ${name} the wrong number of values. It takes ${wanted}.`);
}

function apply(operate: (a: number, b: number) => number, left: Term, right: Term = () => 0): Term {
  return (place) => operate(left(place), right(place));
}

function compile(tree: Tree.MathNode): Term {
  const node = tree as Node;
  switch (node.type) {
    case 'ParenthesisNode':
      return compile(node.content);
    case 'SymbolNode':
      return symbol(node.name);
    case 'ConstantNode': {
      const { value } = node;
      if (typeof value === 'number' && Number.isFinite(value)) return () => value;
      break;
    }
    case 'FunctionNode':
      if (node.fn.type === 'SymbolNode') return call(node.fn.name, node.args.map(compile));
      break;
    case 'OperatorNode': {
      const [left, right] = node.args.map(node.fn in CONNECTIVES ? compileCondition : compile);
      const operate = ARITHMETIC[node.fn] ?? COMPARISONS[node.fn] ?? CONNECTIVES[node.fn];
      if (operate) return apply(operate, left, right);
      break;
    }
    case 'RelationalNode': {
      // 0 < x < 2 is 0 < x and x < 2.
      const terms = node.params.map(compile);
      return node.conditionals
        .map((name, k) => apply(COMPARISONS[name], terms[k], terms[k + 1]))
        .reduce((left, right) => apply(CONNECTIVES.and, left, right));
    }
    case 'ConditionalNode': {
      const test = compileCondition(node.condition);
      const [yes, no] = [node.trueExpr, node.falseExpr].map(compile);
      return (place) => (test(place) === 1 ? yes(place) : no(place));
    }
  }
  throw new InputError('may hold only numbers, arithmetic, functions and comparisons.');
}

function isCondition(tree: Tree.MathNode): boolean {
  const node = tree as Node;
  if (node.type === 'ParenthesisNode') return isCondition(node.content);
  if (node.type === 'ConditionalNode') return [node.trueExpr, node.falseExpr].every(isCondition);
  if (node.type === 'OperatorNode') return node.fn in COMPARISONS || node.fn in CONNECTIVES;
  return node.type === 'RelationalNode';
}

function compileCondition(tree: Tree.MathNode): Term {
  const term = compile(tree);
  if (isCondition(tree)) return term;
  throw new InputError(`has a number where it must be true or false. Compare, as in ${EXAMPLE}.`);
}

function requireModest(text: string): void {
  if (text.trim() === '') throw new InputError(`is empty. Write one such as ${EXAMPLE}.`);
  if (text.length > LIMITS.formulaLength)
    throw new InputError(
      `is over ${inFull(LIMITS.formulaLength)} characters long. Split it in two.`,
    );
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (depth > LIMITS.nesting)
      throw new InputError(`nests over ${LIMITS.nesting} brackets deep. Take some out.`);
  }
}

/**
 * Whether a formula holds at a place. Where it has no value it does not. Throws the rest of a
 * sentence that begins with the formula's name.
 */
export function compileFormula(text: string): (place: Place) => boolean {
  requireModest(text);
  parser ??= create({ parseDependencies });
  try {
    const condition = compileCondition(parser.parse(text.replace(/\s/g, ' ')));
    return (place) => condition(place) === 1;
  } catch (error) {
    const cause =
      error instanceof InputError ? error.message : `cannot be read: ${messageOf(error)}.`;
    const mend = SLIPS.find(([slip]) => slip.test(text))?.[1];
    const named = cause.includes('unknown');
    throw new InputError(mend && !named ? `${cause} ${mend}` : cause);
  }
}
