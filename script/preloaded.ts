/** Script expects a timeline to be there as soon as it is built. So the small chunks that most need come with this entry point. */
import * as customs from '../src/features/stage/custom.js';
import * as stages from '../src/features/stage/stage.js';
import * as dynamic from '../src/core/values/dynamic-calls.js';
import * as plugins from '../src/features/plugins/read-effect.js';
import * as presets from '../src/features/presets/read.js';
import { chunks } from '../src/core/problems/loading.js';

const preloaded = {
  'custom clips': customs,
  stages: stages,
  'dynamic values': dynamic,
  plugins,
  presets,
};

for (const [feature, module] of Object.entries(preloaded)) chunks.set(feature, module);
