/** What goes on a timeline. Each incident is a tag, so script builds the very definitions that markup does. */

import { picksEntities } from '../src/core/scene/index.js';
import { explain } from '../src/features/diagnostics/index.js';
import { checkTag } from './check.js';

export type Attrs = Record<string, unknown>;

export interface Props {
  selector?: string;
  duration?: number | string;
  delay?: number | string;
  hiatus?: number | string;
  repeats?: number | string;
  easing?: string | number[];
  id?: string;
  name?: string;
}

/** What a change to a timeline returns. What only the page can show, such as a selector with no match, is in the clip's `problems`. */
export interface Outcome {
  result: boolean;
  errors?: string[];
}

/** Symbols, so that a plugin's own methods cannot override these by accident. */
export const makeTag = Symbol();
export const populate = Symbol();
export const faults = Symbol();

const tags = new WeakMap<Incident, HTMLElement>();
const incidents = new WeakMap<Element, Incident>();
let count = 0;

export function tagOf(incident: Incident): HTMLElement {
  if (!tags.has(incident)) {
    const tag = incident[makeTag]();
    tags.set(incident, tag);
    incidents.set(tag, incident);
    incident[populate]();
  }
  return tags.get(incident)!;
}

/** A tag with these properties, and the timing in `props`. */
export function tagWith(
  name: string,
  { selector, duration, delay, hiatus, repeats, easing, name: label }: Props,
  properties: object = {},
): HTMLElement {
  const all = Object.entries({ selector, duration, delay, hiatus, repeats, easing, name: label, ...properties });
  return Object.assign(
    document.createElement(name),
    Object.fromEntries(all.filter(([, value]) => value !== undefined)),
  );
}

export abstract class Incident<Given extends Props = Props> {
  readonly id: string;

  constructor(
    public attrs: Attrs = {},
    public props: Given = {} as Given,
  ) {
    this.id = props.id ?? `incident-${++count}`;
  }

  abstract [makeTag](): HTMLElement;

  /** Runs once its tag is made. */
  [populate](): void {}

  /** Why its values fail validation. `picksEntities` is true inside a group of entities. */
  [faults](picksEntities: boolean): unknown[] {
    return checkTag(tagOf(this), picksEntities);
  }
}

const refused = (reason: string): Outcome => ({ result: false, errors: [reason] });

/** An incident that holds others. */
export abstract class Container<Given extends Props = Props> extends Incident<Given> {
  /** Puts an incident at a time, in milliseconds. One that fails validation is skipped there, and is among the clip's problems. */
  addIncident(incident: Incident, position: number | string = 0): Outcome {
    if (!(incident instanceof Incident))
      return refused(
        'This is no incident of motion-clip. For a plugin, alias @donkeyclip/motorcortex to motion-clip/script.',
      );
    const own = tagOf(this);
    const tag = tagOf(incident);
    if (tag.contains(own)) return refused('An incident cannot be added to itself.');
    if (tag.parentElement && incidents.has(tag.parentElement))
      return refused('This incident is on a timeline already. Move or remove it instead.');
    own.append(Object.assign(tag, { at: position }));
    const errors = incident[faults](picksEntities(this.props.selector)).map(explain);
    return errors.length ? { result: false, errors } : { result: true };
  }

  moveIncident(incident: Incident | string, position: number | string): Outcome {
    return this.#change(incident, (tag) => Object.assign(tag, { at: position }));
  }

  removeIncident(incident: Incident | string): Outcome {
    return this.#change(incident, (tag) => tag.remove());
  }

  #change(wanted: Incident | string, change: (tag: Element) => void): Outcome {
    const tag = [...tagOf(this).querySelectorAll('*')].find(
      (inner) => (typeof wanted === 'string' ? incidents.get(inner)?.id : incidents.get(inner)) === wanted,
    );
    if (!tag) return refused('There is no such incident on this timeline.');
    change(tag);
    return { result: true };
  }
}
