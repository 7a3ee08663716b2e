/**
 * mathjs parses an expression and does its arithmetic. Only the kinds of node below are run,
 * so an expression cannot assign, define, loop, or reach anything that it was not given.
 */
import type {
  AccessorNode,
  ArrayNode,
  ConditionalNode,
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  RelationalNode,
  SymbolNode,
} from 'mathjs';
import { featureLoaded } from '../../../core/extension/index.js';
import { entryOf, memoize } from '../../../core/values/index.js';
import { formulaParts, isTrue, type Formula } from '../formula.js';
import { fault } from '../messages.js';
import { parse } from './everyday.js';
import { functionNamed } from './functions.js';

const { E, LN2, LN10, LOG2E, LOG10E, PI, SQRT1_2, SQRT2 } = Math;
const CONSTANTS = { pi: PI, e: E, tau: 2 * PI, phi: (1 + Math.sqrt(5)) / 2, LN2, LN10, LOG2E, LOG10E, SQRT1_2, SQRT2 };

const isWord = (value: unknown): boolean => typeof value === 'string' && !Number.isFinite(Number(value.trim() || NaN));

/** For these operators, whether the first operand is the result, so that the second is not worked out. */
const SHORT_CIRCUITS = new Map<string, (first: unknown) => boolean>([
  ['and', (first) => !isTrue(first)],
  ['or', isTrue],
  ['nullish', (first) => first != null],
]);

function call(name: string, args: Formula[]): Formula {
  const settles = SHORT_CIRCUITS.get(name);
  if (settles && args.length === 2) {
    return (scope) => {
      const first = args[0](scope);
      return settles(first) ? first : args[1](scope);
    };
  }
  const callable = functionNamed(name);
  return (scope) => {
    const values = args.map((arg) => arg(scope));
    return name === 'add' && scope.joinsText && values.some(isWord) ? values.join('') : callable(values, scope);
  };
}

const compilers = {
  ConstantNode:
    ({ value }: ConstantNode): Formula =>
    () =>
      value,
  ParenthesisNode: ({ content }: ParenthesisNode): Formula => compile(content),
  OperatorNode: ({ fn, args }: OperatorNode): Formula => call(fn, args.map(compile)),

  SymbolNode:
    ({ name }: SymbolNode): Formula =>
    ({ variables }) => {
      const value = entryOf(variables, name) ?? (Object.hasOwn(variables, name) ? null : entryOf(CONSTANTS, name));
      if (value === undefined) throw fault('unknownVariable', name, Object.keys(variables));
      return value ?? undefined;
    },

  FunctionNode({ fn, args }: FunctionNode): Formula {
    if (fn.type !== 'SymbolNode') throw fault('forbiddenExpression', 'call a method');
    return call(fn.name, args.map(compile));
  },

  ArrayNode({ items }: ArrayNode): Formula {
    const formulas = items.map(compile);
    return (scope) => formulas.map((item) => item(scope));
  },

  AccessorNode({ object, index }: AccessorNode): Formula {
    const [holder, ...keys] = [object, ...index.dimensions].map(compile);
    return (scope) => keys.reduce((inner, key) => entryOf(inner, String(key(scope))), holder(scope));
  },

  ConditionalNode({ condition, trueExpr, falseExpr }: ConditionalNode): Formula {
    const [test, ifTrue, ifFalse] = [condition, trueExpr, falseExpr].map(compile);
    return (scope) => (isTrue(test(scope)) ? ifTrue : ifFalse)(scope);
  },

  RelationalNode({ conditionals, params }: RelationalNode): Formula {
    const terms = params.map(compile);
    const tests = conditionals.map(functionNamed);
    return (scope) => {
      const values = terms.map((term) => term(scope));
      return tests.every((test, place) => test(values.slice(place, place + 2), scope));
    };
  },
};

function forbiddenAct(type: string): string {
  if (type.includes('Assignment')) return 'assign (to compare, write ==)';
  if (type === 'RangeNode') return 'make a range';
  return type === 'ObjectNode' ? 'make an object' : 'hold several statements';
}

function compile(node: MathNode): Formula {
  const { type } = node;
  if (type in compilers) return compilers[type as keyof typeof compilers](node as never);
  throw fault('forbiddenExpression', forbiddenAct(type));
}

const compileExpression = memoize((source): Formula => {
  let tree: MathNode;
  try {
    tree = parse(source.replaceAll('×', '*').replaceAll('÷', '/')) as MathNode;
  } catch (error) {
    throw fault('badExpression', source, error instanceof SyntaxError ? error.message : 'It is nested too deeply');
  }
  return compile(tree);
});

formulaParts.add({ mathjs: compileExpression });
featureLoaded('mathjs');
