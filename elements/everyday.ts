/** The features that travel with the core, in `dist/motion-clip.js` and in a bundler's main file. The rest load on demand. */
import '../src/features/enter/index.js';
import '../src/features/presets/index.js';
import '../src/features/reactions/index.js';
import '../src/features/scroll/index.js';
import '../src/features/text/index.js';
