import type { PropertyDeclarations } from '@lit/reactive-element';
import { Task } from '../src/core/playback/index.js';
import { fault, type Report } from '../src/core/problems/index.js';
import { announce, timelineElements } from '../src/core/scene/index.js';
import { define, owner } from './base.js';
import { TimedElement } from './timed.js';

/** A tag that runs once for each element that it picks. */
export abstract class TargetedElement extends TimedElement {
  static override properties: PropertyDeclarations = {
    selector: {},
    duration: {},
    playbackRate: { attribute: 'playback-rate' },
  };

  /** The targets, as a CSS selector within the scene, or within the enclosing group's match. */
  selector?: string;

  /** The length of one run. An effect takes 500 ms by default, and a group as long as its children. */
  duration?: string | number;

  /** How fast it runs. A negative rate runs it backwards. */
  playbackRate?: string | number;

  constructor() {
    super();
    timelineElements.add(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this[owner]) return;
    const check = (report: Report): unknown =>
      this.isConnected && !this[owner] && report(fault('orphan', this), define(this, report));
    new Task(check, (problem) => announce(this, problem)).invalidate();
  }
}
