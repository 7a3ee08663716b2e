/** Motor Style Sheets. */
import { featureLoaded } from '../../core/extension/index.js';
import { ownProperties } from '../../core/properties/index.js';
import { tagRunners } from '../../core/triggers/index.js';
import { assignPerspective } from './perspective.js';
import { runSheet } from './sheet.js';

tagRunners.add({ sheet: runSheet });
ownProperties.add({ transformPerspective: assignPerspective });
featureLoaded('sheets');
export { compileSheet, type Sheet } from './compile.js';
export { SheetPlayer } from './player.js';
