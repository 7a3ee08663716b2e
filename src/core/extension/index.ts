/** Which features have arrived, and how they plug in. */
export { ExtensionPoint, type ByName } from './extension-point.js';
export {
  featureLoaded,
  fetchFeature,
  listFeatures,
  neededFeatures,
  requireFeature,
  type Feature,
  type NamesIn,
  type Tag,
} from './features.js';
