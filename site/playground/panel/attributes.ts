/** The controls for one of our tags. They come from the manifest, so a new attribute appears by itself, under More. */
import { html, nothing, type TemplateResult } from 'lit';
import { IGNORED_TIMING } from '../../../elements/own-timing.js';
import { CHOICES, EASINGS, TAGS, valuesIn, type Described, type Names } from '../catalogue.js';
import { manyAttributeChanges, type Edit } from '../markup/changes.js';
import { closest, isClip, type Markup, type Tag } from '../markup/markup.js';
import { amount, menu, row, shownOnly, text, toggle, type Field, type Scale } from './controls.js';
import { delayAndStagger } from './stagger.js';
import { optionList, valueList } from './values.js';

/** What most authors want, in the order in which they do. */
const FIRST: Record<string, string> = {
  'mc-effect': 'selector preset options from to times split at duration delay repeats alternate easing',
  'mc-clip': 'loop controls width height playback-rate',
  'mc-trigger': 'event source action',
  'mc-group': 'selector at duration delay repeats alternate',
  'mc-sequence': 'selector at duration delay repeats alternate',
};

const SCALES: Record<string, Scale> = {
  at: [0, 5000, 50],
  duration: [0, 4000, 50],
  hiatus: [0, 3000, 50],
  smooth: [0, 1000, 10],
  repeats: [1, 10, 1],
  'playback-rate': [0.1, 4, 0.1],
  threshold: [0, 1, 0.05],
};

const DEFAULTS: Record<string, string> = { repeats: '1', 'playback-rate': '1' };

const COMMON = {
  opacity: '0',
  x: '40',
  y: '40',
  scale: '0.5',
  rotate: '90',
  color: '#f72585',
  'background-color': '#4361ee',
};
const OFFERS = {
  ...COMMON,
  filter: 'blur(8px)',
  'border-radius': '50%',
  width: '200',
  'letter-spacing': '8',
  draw: '0',
};

/** Whether an attribute would do something. A clip is timed by a group or a sequence, or by another clip once it has `at`. */
function applies(markup: Markup, tag: Tag, name: string): boolean {
  if (!isClip(tag) || !(name in IGNORED_TIMING)) return true;
  const outer = closest(tag.parent, (one) => isClip(one) || /^mc-(group|sequence)$/.test(one.name));
  return !!outer && (!isClip(outer) || name === 'at' || !!markup.get(tag, 'at'));
}

export class AttributeControls {
  constructor(
    private readonly markup: Markup,
    private readonly tag: Tag,
    private readonly names: Names | undefined,
    private readonly apply: (edit: Edit) => void,
  ) {}

  render(): TemplateResult {
    const { tag, markup } = this;
    const described = TAGS.get(tag.name) ?? [];
    const first =
      FIRST[tag.name]?.split(' ').flatMap((name) => described.find((one) => one.name === name) ?? []) ?? described;
    const more = described.filter((one) => !first.includes(one));
    const isSet = ({ name }: Described): boolean => name !== 'autoplay' && markup.get(tag, name) !== undefined;
    const offered = more.filter((one) => !isSet(one) && applies(markup, tag, one.name));
    const unknown = tag.attributes.filter(({ name }) => !described.some((one) => one.name === name));
    return html`${[...first, ...more.filter(isSet)].map((one) => this.#control(one))}
    ${unknown.map(({ name }) => shownOnly(name, markup.get(tag, name)!))}
    ${
      offered.length
        ? html`<details>
            <summary>More</summary>
            ${offered.map((one) => this.#control(one))}
          </details>`
        : nothing
    }`;
  }

  #set(values: Record<string, string | true | undefined>): void {
    this.apply({ changes: manyAttributeChanges(this.markup, this.tag, values), replays: true });
  }

  #control(described: Described): TemplateResult | typeof nothing {
    const { name, type, description, default: fallback } = described;
    const { markup, tag } = this;
    const value = markup.get(tag, name);
    const preset = this.names?.presets.find((one) => one.name === markup.get(tag, 'preset'));
    const isEffect = tag.name === 'mc-effect';
    const field: Field = { label: name, value, set: (next) => this.#set({ [name]: next }), otherwise: DEFAULTS[name] };
    const inRow = (control: unknown): TemplateResult => row(name, control, description);
    if (value?.includes('{{') || (name !== 'options' && (value?.length ?? 0) > 2000)) return shownOnly(name, value!);
    if (type?.text === 'boolean') {
      const isOn = (value ?? fallback) !== 'false';
      return inRow(
        toggle(name, isOn, (next) => this.#set({ [name]: `${next}` === fallback ? undefined : next || 'false' })),
      );
    }
    if (isEffect && (name === 'from' || name === 'to'))
      return preset && !value ? nothing : valueList({ ...field, label: name }, OFFERS);
    if (isEffect && name === 'times' && !value && !markup.get(tag, 'to')?.includes('[')) return nothing;
    if (isEffect && name === 'options' && !markup.get(tag, 'type'))
      return optionList(field, { ...preset?.options, ...(markup.get(tag, 'split') && { mask: 'boolean' }) });
    if (isEffect && name === 'preset') {
      // One preset's options mean nothing to another.
      const set = (next?: string): void => this.#set({ preset: next, options: undefined });
      return inRow(menu({ ...field, set, otherwise: '(none)' }, this.names?.presets.map((one) => one.name) ?? []));
    }
    if (name === 'delay' && tag.name !== 'mc-clip') return delayAndStagger(field, description);
    if (name === 'easing') {
      const usual = preset?.easing ?? 'linear';
      return html`${inRow(menu({ ...field, otherwise: `(${usual})` }, EASINGS))}
        <curve-editor
          .easing=${value ?? usual}
          @easing-change=${({ detail }: CustomEvent<string>) => field.set(detail)}
        ></curve-editor>`;
    }
    if (name === 'at' && value && !/^\d/.test(value)) return inRow(text(field, CHOICES.at));
    if (name === 'duration' && isEffect) field.otherwise = `${preset?.duration ?? 500}`;
    if (name in SCALES) return inRow(amount(field, SCALES[name]));
    if (name in CHOICES) return inRow(menu({ ...field, otherwise: '' }, CHOICES[name]));
    return inRow(text(field, valuesIn(described)));
  }
}
