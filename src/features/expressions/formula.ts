import { MAX_EXPRESSION_LENGTH } from '../../core/definition/limits.js';
import { fault } from '../../core/problems/fault.js';
import { lazy } from '../../core/problems/loading.js';
import { entryOf } from '../../core/values/context.js';
import { tidy } from '../../core/values/quantity.js';
import { clean, memoize } from '../../core/values/text.js';

export interface Scope {
  variables: Record<string, unknown>;
  random(): number;
}

/** A compiled expression. It gives `undefined` for an entry that a parameter does not have. */
export type Formula = (scope: Scope) => unknown;

const expressions = lazy('expressions', () => import('./mathjs/index.js'));

export const compileFormula = memoize((written): Formula => {
  if (written.length > MAX_EXPRESSION_LENGTH) throw fault('longExpression');
  const source = clean(written);
  const [name, ...path] = source.split('.');
  // A plain path needs no mathjs.
  if (!/^[a-z_]\w*(\.\w+)*$/i.test(source)) return expressions().compileExpression(source);
  return (scope) => {
    const { variables } = scope;
    const start = entryOf(variables, name);
    return Object.hasOwn(variables, name)
      ? path.reduce(entryOf, start)
      : expressions().compileExpression(source)(scope);
  };
});

/** A result as text. A list is its items with commas between. */
export function textOf(value: unknown): string {
  if (typeof value === 'number' && !isFinite(value)) throw fault('notFinite');
  if (typeof value === 'number') return `${Math.abs(value) < 1e6 ? tidy(value) : value}`;
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return value.map(textOf).join(', ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Nothing, 0, `false` and an empty list are false, also when written as text. */
export function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value && value !== 'false' && value !== '0';
}
