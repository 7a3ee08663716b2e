/** What goes on a timeline. Each incident is a tag, so script builds the very definitions that markup does. */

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

/** What a change to a timeline returns. What is wrong inside an incident shows in its clip's `problems`. */
export interface Outcome {
  result: boolean;
  errors?: string[];
}

export const makeTag = Symbol();

const tags = new WeakMap<Incident, HTMLElement>();
const incidents = new WeakMap<Element, Incident>();
let count = 0;

export function tagOf(incident: Incident): HTMLElement {
  if (!tags.has(incident)) {
    const tag = incident[makeTag]();
    tags.set(incident, tag);
    incidents.set(tag, incident);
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
}

const refused = (reason: string): Outcome => ({ result: false, errors: [reason] });

/** An incident that holds others. */
export abstract class Container<Given extends Props = Props> extends Incident<Given> {
  /** Puts an incident at a time, in milliseconds. */
  addIncident(incident: Incident, position: number | string = 0): Outcome {
    const [own, tag] = [tagOf(this), tagOf(incident)];
    if (tag.contains(own)) return refused('An incident cannot be added to itself.');
    if (tag.parentElement && incidents.has(tag.parentElement))
      return refused('This incident is on a timeline already. Move or remove it instead.');
    own.append(Object.assign(tag, { at: position }));
    return { result: true };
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
