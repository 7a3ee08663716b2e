/** The ends of a connector, as its attributes or a `connect` preset give them. */
export interface Ends {
  from?: string;
  to?: string;
  fromPoint?: string;
  toPoint?: string;
}

/** What timelines are doing to a connector. */
interface ConnectorState {
  /** How much of it is drawn, and from which end. */
  trace?: string;
  side?: string;
  /** `Ends` as JSON. */
  ends?: string;
  redraw?(): void;
}

const states = new WeakMap<Element, ConnectorState>();

export function stateOf(connector: Element): ConnectorState {
  if (!states.has(connector)) states.set(connector, {});
  return states.get(connector)!;
}
