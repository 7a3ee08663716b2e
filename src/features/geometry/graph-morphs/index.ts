/** `morph` on a graph or a curve. On the way, it is a weighted sum of its forms, so all that reads it follows. */
import { featureLoaded } from '../../../core/extension/index.js';
import { arithmetic, known, type Property } from '../../../core/properties/index.js';
import { clean, split } from '../../../core/values/index.js';
import { unquoted } from '../../validation/index.js';
import { lineageOf } from '../measures.js';
import { fault } from '../messages.js';
import { boardParts, type Easel } from '../parts.js';
import type { Finder, Shape, Term } from '../shape.js';
import { termOf } from '../terms.js';

/** The terms of a graph, then the two ends of its range. */
type Form = Term[];

/** How much there is of each form, by its text. The one that was drawn has none. */
type Blend = [text: string, weight: number][];

const pure = (text: string): string => JSON.stringify([[text, 1]]);

function mix(from: string, to: string, progress: number): string {
  const weights = new Map<string, number>();
  [1 - progress, progress].forEach((share, side) => {
    for (const [text, weight] of JSON.parse(side ? to : from) as Blend)
      weights.set(text, (weights.get(text) ?? 0) + weight * share);
  });
  // A form with no weight must not lend its gaps.
  return JSON.stringify([...weights].filter(([, weight]) => Math.abs(weight) > 1e-9));
}

class Morphs {
  readonly property: Property;
  readonly #forms = new Map<string, Form>();

  constructor(
    private readonly shape: Shape,
    private readonly easel: Easel,
  ) {
    const { element, graph } = shape;
    this.#forms.set('', [...graph!.terms, element.minX!.bind(element), element.maxX!.bind(element)]);
    this.property = {
      ...arithmetic,
      name: 'graph',
      acts: true,
      own: () => known([{ text: pure(''), own: true }]),
      equals: (_target, text, own) => known(text === own.text),
      blend: (_target, from, to, progress) => known(mix(from, to, progress)),
      offset: (_start, amount) => amount,
      output: { mix, writerOf: () => (text) => this.#show(JSON.parse(text ?? pure('')) as Blend) },
    };
  }

  /** Checks a form, and gives its value. */
  add(written: string): string {
    const { terms, parameters } = this.shape.graph!;
    const sources = split(unquoted(clean(written)), ',');
    if (![0, 2].includes(sources.length - terms.length) || !sources.every(Boolean))
      throw fault('wrongTermCount', terms.length);
    const own = this.#forms.get('')!;
    const finder: Finder = { ...this.easel.finder, find: (name) => this.#find(name) };
    const text = sources.join();
    this.#forms.set(
      text,
      own.map((term, index) =>
        sources[index] ? termOf(sources[index], index < terms.length ? parameters : [], finder) : term,
      ),
    );
    return pure(text);
  }

  #find(name: string): Shape {
    const { finder, painter } = this.easel;
    const found = finder.find(name);
    if (lineageOf(found).has(this.shape)) throw fault('circularShapes', name);
    // JSXGraph works shapes out in the order of their making, which did not allow for this need.
    if (found.needs.size) painter.updatesTwice = true;
    return found;
  }

  #show(blend: Blend): void {
    const { element, graph } = this.shape;
    const forms = blend.map(([text, weight]) => ({ form: this.#forms.get(text)!, weight }));
    const sums = forms[0].form.map(
      (_, index): Term =>
        (at) =>
          forms.reduce((sum, { form, weight }) => sum + weight * form[index](at), 0),
    );
    [element.minX, element.maxX] = sums.slice(-2);
    graph!.terms = sums.slice(0, -2);
    this.easel.painter.touch();
  }
}

const morphsOf = new WeakMap<Shape, Morphs>();

boardParts.add({
  graphMorphs(written, shape, easel) {
    const morphs = morphsOf.get(shape) ?? new Morphs(shape, easel);
    morphsOf.set(shape, morphs);
    return [morphs.property, morphs.add(written)];
  },
});
featureLoaded('graph morphs');
