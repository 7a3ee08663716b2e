import { PlaygroundEditor } from './editor/playground-editor.js';
import { PlaygroundPicker } from './pickers/playground-picker.js';
import { PlaygroundApp } from './playground-app.js';
import { PlaygroundPreview } from './playground-preview.js';

customElements.define('playground-editor', PlaygroundEditor);
customElements.define('playground-picker', PlaygroundPicker);
customElements.define('playground-preview', PlaygroundPreview);
customElements.define('playground-app', PlaygroundApp);
