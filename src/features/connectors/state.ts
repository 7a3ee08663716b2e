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
  /** As `weighted` reads it. */
  ends?: string;
  redraw?(): void;
}

const states = new WeakMap<Element, ConnectorState>();

export function stateOf(connector: Element): ConnectorState {
  if (!states.has(connector)) states.set(connector, {});
  return states.get(connector)!;
}

/** The ends that a connector is on its way between, each with its share of the line. */
export const weighted = (text = 'own'): [ends: Ends, weight: number][] =>
  text === 'own' ? [[{}, 1]] : JSON.parse(text);

export const mixEnds = (from: string, to: string, progress: number): string =>
  JSON.stringify(
    [from, to]
      .flatMap((text, side) =>
        weighted(text).map(([ends, weight]) => [ends, weight * (side ? progress : 1 - progress)] as const),
      )
      .filter(([, weight]) => weight),
  );
