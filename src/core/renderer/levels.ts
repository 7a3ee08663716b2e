/** Which of two timelines is on top, where both draw one property of one target. */

/** The kinds of layer, from the lowest up. */
const LAYERS = ['scroll', 'drive', 'while', 'hover'] as const;

export type LayerKind = (typeof LAYERS)[number];

export interface Level {
  /** The later it is, the higher. Clips lie beneath all reactions. */
  since: number;
  /** Whether it builds on what is beneath it, and lets what is above build on it. Two plain clips only cover each other. */
  combines: boolean;
  /** Set for a reaction that follows a state. Among themselves, layers have an order that no history changes. */
  layer?: { kind: LayerKind; tag: Element };
  /** Is told while script works out one of its values, and so needs to hear of each change of its time. */
  stacked?(): void;
}

export const CLIP_LEVEL: Level = { since: -1, combines: false };

/** A first frame that waits to be seen covers all else. */
export const WAITING_LEVEL: Level = { since: Number.MAX_SAFE_INTEGER, combines: true };

let firings = 0;

export const levelOfFiring = (layer?: Level['layer']): Level => ({ since: ++firings, combines: true, layer });

/** An input drives its layer from the first moment, so every firing is above it. */
export const levelOfDriven = (kind: LayerKind, tag: Element): Level => ({
  since: 0,
  combines: true,
  layer: { kind, tag },
});

function compareLayers({ layer: a }: Level, { layer: b }: Level): number {
  if (a!.kind !== b!.kind) return LAYERS.indexOf(a!.kind) - LAYERS.indexOf(b!.kind);
  if (a!.tag === b!.tag) return 0;
  return a!.tag.compareDocumentPosition(b!.tag) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** From the lowest up: in the order of their coming, after which the layers change places among themselves. */
export function stackingOrder<Item extends { level: Level }>(items: Item[]): Item[] {
  const sorted = items.toSorted((a, b) => a.level.since - b.level.since);
  const layers = sorted.filter(({ level }) => level.layer).sort((a, b) => compareLayers(a.level, b.level));
  return sorted.map((item) => (item.level.layer ? layers.shift()! : item));
}
