/** Which features have arrived, and how they plug in. */
export { ExtensionPoint, Slot } from './extension-point.js';
export {
  absentFeatures,
  featureLoaded,
  listFeatures,
  requireFeature,
  type Feature,
  type NameKind,
  type Tag,
} from './features.js';
