/** Motor Style Sheets. */
import { featureLoaded } from '../../core/extension/features.js';
import { ownProperties } from '../../core/properties/assign.js';
import { tagRunners } from '../../core/triggers/live-tags.js';
import { assignPerspective } from './perspective.js';
import { runSheet } from './sheet.js';

tagRunners.add({ sheet: runSheet });
ownProperties.add({ transformPerspective: assignPerspective });
featureLoaded('sheets');
export { compileSheet, type Sheet } from './compile.js';
export { SheetPlayer } from './player.js';
