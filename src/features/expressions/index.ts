/** `@expression(…)`, and the formulas of templates and boards. */
import { featureLoaded } from '../../core/extension/index.js';
import { dynamicValues } from '../../core/values/index.js';
import { expression } from './dynamic-value.js';

dynamicValues.add({ '@expression': expression });
featureLoaded('expressions');
export { compileFormula, type Scope, isTrue } from './formula.js';
