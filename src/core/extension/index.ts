/** Which features have arrived, and how they plug in. */
export { ExtensionPoint, type ByName } from './extension-point.js';
export {
  absentFeatures,
  featureLoaded,
  listFeatures,
  requireFeature,
  type Feature,
  type NameKind,
  type Tag,
} from './features.js';
