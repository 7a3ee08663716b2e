/** Ways of naming properties that CSS does not have. */
import { fault, spelled, squash } from '../problems/fault.js';
import { lazy } from '../problems/loading.js';
import { assigner, unblended, type Assigner } from './assign.js';
import { memoize } from '../values/text.js';
import { kebabCase } from '../problems/problem.js';
import { scratchStyle } from './shorthand.js';

/** Inside a nested `transform` object, these names mean its parts rather than the CSS properties. */
const NESTED_ALIASES = new Map([
  ['rotate', ['rotateZ']],
  ['scale', ['scaleX', 'scaleY']],
]);

export function flatten([name, value]: [string, unknown]): [string, unknown][] {
  if (!/^(transform|attr)$/.test(name)) throw fault('nestedValue', name);
  return Object.entries(value as object).flatMap(([part, inner]): [string, unknown][] =>
    (name === 'attr' ? [`attr.${part}`] : (NESTED_ALIASES.get(squash(part)) ?? [part])).map((alias) => [alias, inner]),
  );
}

const drawing = lazy('draw', () => import('../../features/svg/draw.js'));
const morphing = lazy('morph', () => import('../../features/svg/morph/index.js'));
const sound = lazy('sound', () => import('../../features/media/levels.js'));

/** Properties of our own, each of which loads with its feature. */
const others: Record<string, () => (text: string) => Assigner> = {
  scrollTop: () => unblended().scrollAssigner('scrollTop'),
  scrollLeft: () => unblended().scrollAssigner('scrollLeft'),
  draw: () => drawing().assignDraw,
  morph: () => morphing().assignMorph,
  volume: () => sound().levelAssigner('volume'),
  pan: () => sound().levelAssigner('pan'),
};

const propertyNamed = memoize((written): string | string[] => {
  const names = Object.keys(others);
  for (const key in scratchStyle()) if (CSS.supports(kebabCase(key), 'initial')) names.push(kebabCase(key));
  return spelled(written, names) ?? names;
});

/** The checker for a name that is not CSS as it stands: one of ours, or a CSS property in another spelling. */
export function assignerOfOther(written: string, parts: string[]): (text: string) => Assigner {
  const found = propertyNamed(written);
  if (typeof found !== 'string') throw fault('unknownProperty', written, [...parts, ...found]);
  return others[found]?.() ?? assigner(found);
}
