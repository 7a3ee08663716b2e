/** Motor Style Sheets. */
import { featureLoaded } from '../../core/features.js';
import { tagRunners } from '../../core/triggers/live-tags.js';
import { runSheet } from './sheet.js';

tagRunners.add({ sheet: runSheet });
featureLoaded('sheets');
export { compileSheet, type Sheet } from './compile.js';
export { SheetPlayer } from './player.js';
