/** `width` and `height`: a scene of a fixed size that scales to fit. A clip that needs no more than that has only this. */
import type { ClipDefinition } from '../../core/definition/index.js';
import { featureLoaded } from '../../core/extension/index.js';
import type { Report } from '../../core/problems/index.js';
import { hasOwnScene, sceneTypes, type Scene } from '../../core/scene/index.js';
import { Frame, sizeOf } from './frame.js';

class FramedScene implements Scene {
  readonly roots: ParentNode[];
  readonly #frame: Frame;

  constructor(private readonly clip: Element) {
    this.roots = [clip];
    this.#frame = new Frame(clip);
  }

  update(definition: ClipDefinition, report: Report): void {
    this.#frame.resize(...sizeOf(definition, report));
  }

  givesWay(definition: ClipDefinition): boolean {
    if (!hasOwnScene(definition, this.clip)) return false;
    this.#frame.leave();
    this.#frame.element.replaceWith(this.#frame.slot);
    return true;
  }

  leave(): void {
    this.#frame.leave();
  }
}

sceneTypes.add({
  frame: (definition, { element }) =>
    (definition.width || definition.height) && !hasOwnScene(definition, element) ? new FramedScene(element) : undefined,
});
featureLoaded('frame');
export { Frame, readSize, sizeOf } from './frame.js';
