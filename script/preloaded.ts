/** Script expects a timeline to be there as soon as it is built. So the small chunks that most need come with this entry point. */
import * as customs from '../src/features/stage/custom.js';
import * as stages from '../src/features/stage/stage.js';
import * as dynamic from '../src/core/values/dynamic-calls.js';
import * as cssEasings from '../src/core/values/css-easing.js';
import * as economy from '../src/core/playback/economy.js';
import * as filters from '../src/core/scene/filters.js';
import * as innerClips from '../src/core/timeline/inner-clock.js';
import * as measuring from '../src/core/properties/layout.js';
import * as plugins from '../src/features/plugins/read-effect.js';
import * as presets from '../src/features/presets/read.js';
import { chunks } from '../src/core/problems/loading.js';
import * as spellings from '../src/core/properties/names.js';
import * as uncommon from '../src/core/properties/arithmetic.js';
import * as transforms from '../src/core/properties/transform.js';
import * as warps from '../src/core/tracks/warp.js';

const preloaded = {
  'custom clips': customs,
  stages: stages,
  'dynamic values': dynamic,
  easings: cssEasings,
  filters: filters,
  'inner clips': innerClips,
  layout: measuring,
  plugins,
  'long clips': economy,
  values: uncommon,
  presets,
  properties: spellings,
  'transform parts': transforms,
  groups: warps,
};

for (const [feature, module] of Object.entries(preloaded)) chunks.set(feature, module);
