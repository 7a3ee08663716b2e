/** The page: finding targets, watching it, and what a tag may touch and use. */
export { adopt } from './adopt.js';
export { ancestors, languageOf, sceneOwners } from './ancestors.js';
export { centreOf, holdersOfFocus, laidOutAt, outerBoxOf, overlap, reachOf, roomOf, type Point } from './boxes.js';
export { Account, leaveBudget, openAccount, type Amounts } from './budget.js';
export { CLOAK, hasCloakGivenUp, isCloak, noteCloakGaveUp, PENDING, spendSeen, uncloak, wasSeen } from './cloak.js';
export {
  ancestorsInReach,
  beginsPost,
  CONFINE,
  confines,
  contain,
  containerOf,
  guardOf,
  permitted,
} from './confinement.js';
export { html, svg } from './create.js';
export { announce, emit } from './emit.js';
export { entityFinders, entitySelectorOf, picksEntities } from './entities.js';
export { gateAround, whenOpen, writeWhenOpen } from './gate.js';
export { watchIntersections } from './intersections.js';
export { latinKeyOf } from './keys.js';
export { borrowText, isStillBorrowed, returnText } from './lent-text.js';
export { overhear } from './listeners.js';
export {
  isContent,
  match,
  pageOf,
  parseSelector,
  copiedFrom,
  PSEUDO_ELEMENT,
  sceneHosts,
  timelineElements,
  withoutPseudoElements,
} from './match.js';
export {
  pageScripts,
  prefersReducedMotion,
  sizeObserver,
  watchFonts,
  watchLayout,
  watchPrinting,
  watchReducedMotion,
  whenParsed,
} from './page.js';
export { isA } from './realms.js';
export { expectCopies, repairCopies, repairs } from './repairs.js';
export { hasOwnScene, sceneTypes, templateOf, type Scene, type SceneHost } from './scene-types.js';
export { isPlainCss, picksNeighbour, select } from './select.js';
export { Survey } from './survey.js';
export { deliverChanges, unwatched, watch } from './watch.js';
