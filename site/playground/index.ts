import { PlaygroundEditor } from './editor/playground-editor.js';
import { CurveEditor } from './panel/curve-editor.js';
import { PlaygroundLayers } from './panel/playground-layers.js';
import { PlaygroundPanel } from './panel/playground-panel.js';
import { PlaygroundPicker } from './pickers/playground-picker.js';
import { PlaygroundApp } from './playground-app.js';
import { PlaygroundPreview } from './playground-preview.js';

customElements.define('playground-editor', PlaygroundEditor);
customElements.define('curve-editor', CurveEditor);
customElements.define('playground-layers', PlaygroundLayers);
customElements.define('playground-panel', PlaygroundPanel);
customElements.define('playground-picker', PlaygroundPicker);
customElements.define('playground-preview', PlaygroundPreview);
customElements.define('playground-app', PlaygroundApp);
