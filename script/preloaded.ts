/** Script expects a timeline to be there as soon as it is built. So the small chunks that most need come with this entry point. */
import * as customs from '../elements/stage/custom.js';
import * as stages from '../elements/stage/stage.js';
import * as dynamic from '../src/dynamic/dynamic.js';
import * as cssEasings from '../src/easings/css-easing.js';
import * as economy from '../src/economy/economy.js';
import * as filters from '../src/filters/filters.js';
import * as innerClips from '../src/inner-clips/inner-clock.js';
import * as measuring from '../src/layout/measure.js';
import * as plugins from '../src/plugins/read-effect.js';
import * as presets from '../src/presets/read.js';
import { chunks } from '../src/problems/lazy.js';
import * as spellings from '../src/spellings/spellings.js';
import * as uncommon from '../src/spellings/values.js';
import * as transforms from '../src/transform/transform.js';
import * as warps from '../src/warps/warp.js';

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
