import {
  asText,
  clean,
  dynamicText,
  endOfDynamicValue,
  nextRandom,
  paramsOf,
  scan,
  type PerTarget,
} from '../../core/values/index.js';
import { compileFormula } from './formula.js';

const startOfDynamicValue = (source: string): number =>
  scan(source, 0, (at) => source[at] === '@' && /[a-z]/i.test(source[at + 1] ?? ''));

/** A dynamic value inside an expression becomes a variable, so that its text is never read as part of the formula. */
export function expression(args: string): PerTarget<string> {
  const inner: PerTarget<string>[] = [];
  let source = args.replace(/@(?=index\b|total\b)/gi, '');
  for (let start = startOfDynamicValue(source); start >= 0; start = startOfDynamicValue(source)) {
    const end = endOfDynamicValue(source, start);
    inner.push(dynamicText(source.slice(start, end)));
    source = `${source.slice(0, start)} _${inner.length} ${source.slice(end)}`;
  }
  const formula = compileFormula(source);
  return (subject) => {
    const { index, total } = subject;
    const params = paramsOf(subject);
    const variables = Object.fromEntries(inner.map((value, place) => [`_${place + 1}`, value(subject)]));
    const result = formula({
      variables: { ...variables, index, total, params, initParams: params },
      random: () => nextRandom(subject),
    });
    return clean(asText(result ?? NaN));
  };
}
