/** A reaction's tracks hold the page's own values for the parts that they leave alone. This tells when those are out of date. */
import { runReadings, type Reading } from '../properties/index.js';
import { canFold, undisturbed } from '../renderer/index.js';
import { ancestors, overhear, watch, watchLayout } from '../scene/index.js';
import type { Track } from '../tracks/index.js';

/** The page's CSS can change with these, and with no change to the DOM. */
const RESTYLES = ['transitionend', 'pointerover', 'pointerout', 'focusin', 'focusout'];

/** Some tracks, and a way to have them compiled again. */
export interface Holding {
  tracks: Iterable<Track>;
  /** A layer may be there for ever, so all that it blends counts. Of any other reaction, only transforms do. */
  isLayer: boolean;
  renew(): void;
}

function renewStale(holdings: Holding[], mayHaveChanged: (target: Element, isLayer: boolean) => boolean): void {
  const suspects = holdings.flatMap((holding) =>
    [...holding.tracks]
      .filter((track) => (holding.isLayer ? canFold(track) && !track.property.output : track.property.parts))
      .filter(
        ({ target, composite }) =>
          composite === 'replace' && mayHaveChanged(target, holding.isLayer) && target.isConnected,
      )
      .map((track) => ({ holding, track, target: track.target })),
  );
  const stale = new Set<Holding>();
  function* compare({ holding, track }: (typeof suspects)[number]): Reading<void> {
    const owns = yield* track.property.own(track.target);
    if (owns.some(({ text }, part) => text !== track.owns[part].text)) stale.add(holding);
  }
  if (suspects.length) undisturbed(suspects, () => runReadings(suspects.map(compare)));
  for (const { renew } of stale) renew();
}

export function followOwnValues(holdings: () => Holding[], trees: Node[], signal: AbortSignal): void {
  const notice = (records: MutationRecord[]): void => {
    const all = holdings();
    if (!all.length) return;
    const own = new Set<Node>(records.flatMap(({ type, target }) => (type === 'attributes' ? target : [])));
    // Scripts write to an ancestor's `style` in every frame, and that seldom matters here.
    const around = new Set<Node>(
      records.flatMap(({ attributeName, target }) => (attributeName && attributeName !== 'style' ? target : [])),
    );
    if (own.size)
      renewStale(
        all,
        (target, isLayer) => own.has(target) || (isLayer && [...ancestors(target)].some((node) => around.has(node))),
      );
  };
  const hear = ({ target: origin }: Event): void => renewStale(holdings(), (target) => target.contains(origin as Node));
  for (const tree of trees) {
    watch(tree, notice, signal);
    for (const type of RESTYLES) overhear(tree, type, hear, signal);
  }
  overhear(window, 'resize', () => renewStale(holdings(), () => true), signal);
  watchLayout(trees, (restyles) => restyles && holdings().forEach(({ renew }) => renew()), signal);
}
