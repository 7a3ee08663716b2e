import { MAX_EXPRESSION_LENGTH } from '../../core/definition/index.js';
import { ExtensionPoint } from '../../core/extension/index.js';
import { clean, entryOf, memoize } from '../../core/values/index.js';
import { fault } from './messages.js';

export interface Scope {
  variables: Record<string, unknown>;
  random(): number;
  /** `+` joins text that is no number, as people expect of a template. */
  joinsText?: boolean;
}

/** A compiled expression. It gives `undefined` for an entry that a parameter does not have. */
export type Formula = (scope: Scope) => unknown;

/** Compiles anything more than a plain path. */
export const formulaParts = new ExtensionPoint<{ mathjs: (source: string) => Formula }>('parts');

export const compileFormula = memoize((written): Formula => {
  if (written.length > MAX_EXPRESSION_LENGTH) throw fault('longExpression');
  const source = clean(written);
  const [name, ...path] = source.split('.');
  // A plain path needs no mathjs.
  if (!/^[a-z_]\w*(\.\w+)*$/i.test(source)) return formulaParts.get('mathjs')(source);
  return (scope) => {
    const { variables } = scope;
    const start = entryOf(variables, name);
    return Object.hasOwn(variables, name) ? path.reduce(entryOf, start) : formulaParts.get('mathjs')(source)(scope);
  };
});

/** Nothing, 0, `false` and an empty list are false, also when written as text, as a spreadsheet's `FALSE` is. */
export function isTrue(value: unknown): boolean {
  return Array.isArray(value)
    ? value.length > 0
    : !!value && !(typeof value === 'string' && /^(false|0)$/i.test(value));
}
