/** Boards and their shapes, drawn by JSXGraph. */
import { featureLoaded } from '../../core/extension/index.js';
import { clipTypesByTag } from '../plugins/index.js';
import { boardType } from './board.js';

clipTypesByTag.add({ 'geom-board': boardType });
featureLoaded('geometry');
export { GeometryScene } from './board.js';
