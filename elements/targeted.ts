import { property } from '@lit/reactive-element/decorators/property.js';
import { timelineElements } from '../src/scene/select.js';
import { TimedElement } from './timed.js';

/** A tag that runs once for each element that it picks. */
export abstract class TargetedElement extends TimedElement {
  /** The targets, as a CSS selector within the scene, or within the enclosing group's match. */
  @property() selector?: string;

  /** The length of one run. An effect takes 500 ms by default, and a group as long as its children. */
  @property() duration?: string | number;

  /** How fast it runs. A negative rate runs it backwards. */
  @property({ attribute: 'playback-rate' }) playbackRate?: string | number;

  constructor() {
    super();
    timelineElements.add(this);
  }
}
