/** Scenes in a clip's own shadow root: templates, clip files, fonts, and what plugins draw. */
import { featureLoaded } from '../../core/extension/index.js';
import { hasOwnScene, sceneTypes } from '../../core/scene/index.js';
import { Stage } from './stage.js';

sceneTypes.add({
  stage: (definition, host) => (hasOwnScene(definition, host.element) ? new Stage(host) : undefined),
});
featureLoaded('stage');
export { definitionsFromScript, faultsFromScript } from './from-script.js';
export { PLACE } from './places.js';
