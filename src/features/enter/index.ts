/** `data-mc-enter`: entrances that `motion-clip.css` plays. The engine only has them wait, checks them, and keeps out of their way. */
import { featureLoaded } from '../../core/extension/index.js';
import { outsideAnimations } from '../../core/renderer/index.js';
import { ENTERS, isEntrance, stepAside, WAITING } from './animations.js';
import { checkSoon } from './checks.js';
import { holdEntrances } from './hold.js';

const shared = holdEntrances();
if (shared) {
  shared.found = checkSoon;
  checkSoon([...document.querySelectorAll(ENTERS)]);
}

outsideAnimations.add({
  enter: (target) =>
    target.matches(ENTERS)
      ? target
          .getAnimations()
          .filter((one) => isEntrance(one) || one.id === WAITING)
          .map(stepAside)
      : [],
});

featureLoaded('enter');

export { entrancesChecked } from './checks.js';
