import { originOf, type TimedDefinition } from '../../core/definition/index.js';
import { suggest, tagOf, type Codes } from '../../core/problems/index.js';
import { containerOf } from '../../core/scene/index.js';
import { setsAnything } from '../../core/timeline/index.js';

const TAGS = [
  'clip',
  'effect',
  'layout',
  'group',
  'sequence',
  'trigger',
  'sheet',
  'step',
  'cue',
  'wait',
  'connector',
  'player',
  'geom-board',
  'shape',
].map((name) => `mc-${name}`);

/** What other libraries call our attributes. */
const ALIASES = new Map(
  Object.entries({
    ease: 'easing',
    target: 'selector',
    targets: 'selector',
    select: 'selector',
    repeat: 'repeats',
    iterations: 'repeats',
    loop: 'repeats',
    yoyo: 'alternate',
    speed: 'playback-rate',
    start: 'at',
    on: 'event',
    trigger: 'event',
    'end-delay': 'hiatus',
  }),
);

/** Attributes of any HTML element whose properties are spelled otherwise, and those of frameworks. */
const FOREIGN = /^(tabindex|accesskey|contenteditable|exportparts|is|item\w+|xmlns|key|ref)$|^(ng|v|x|hx|mc)-|[^a-z-]/;

const strangeTag = (element: Element): string | undefined =>
  customElements.get(element.localName) || !element.localName.includes('-')
    ? undefined
    : suggest(element.localName, TAGS);

/** The classes and ids near an effect, for a selector that has one of them wrong. */
function namesNear(definition: TimedDefinition): string[] {
  const { element } = originOf(definition);
  const root = element.closest('mc-clip:not([scope])') ?? (element.getRootNode() as ParentNode);
  return [...root.querySelectorAll('[class],[id]')]
    .slice(0, 2000)
    .flatMap(({ id, classList }) => [...[...classList].map((name) => `.${name}`), ...(id ? [`#${id}`] : [])]);
}

export type Messages = { [Code in keyof Codes]: (...args: Codes[Code]) => string };

/** Markup that runs, but probably not as its author meant. A warning that comes to `''` is dropped. */
export const warnings = {
  unknownAttribute(name, known) {
    if (FOREIGN.test(name)) return '';
    const alias = ALIASES.get(name) ?? '';
    const match = known.includes(alias) ? alias : suggest(name, known);
    if (match) return `unknown attribute. Did you mean "${match}"?`;
    if (name === 'stagger') return 'unknown attribute. Write a stagger like delay="@stagger(0, 400)".';
    return name.includes('-') ? '' : 'this tag has no such attribute. Remove it, or start its name with "data-".';
  },

  unknownTag(element) {
    const match = strangeTag(element);
    return match ? `unknown tag. Did you mean <${match}>?` : '';
  },

  orphan(element) {
    let parent = element.parentElement;
    while (parent && !strangeTag(parent)) parent = parent.parentElement;
    const fix = parent
      ? `Did you mean <${strangeTag(parent)}> for the <${parent.localName}> around it?`
      : 'Put it inside an <mc-clip> or an <mc-trigger>.';
    return `this is outside any clip or trigger, so it does nothing. ${fix}`;
  },

  meantSeconds: (key, text) =>
    key === 'duration' || /[.,]/.test(text)
      ? `plain numbers are milliseconds. For seconds, write "${text}s"; to keep this, write "${text}ms".`
      : '',

  ignoredTiming: (key, text) =>
    `only a clip inside a timeline takes this. Put the effects in <mc-group ${text === 'true' ? key : `${key}="${text}"`}>.`,

  countedLoop: (text) =>
    `loop takes no number, and never ends. Put the effects in <mc-group repeats="${text}">, and remove this.`,

  noMatch(definition) {
    if (definition.kind === 'clip')
      return containerOf(originOf(definition).element)
        ? 'nothing in this post or container matches this scope yet. The rest of the page is out of reach.'
        : 'nothing on the page matches this scope yet.';
    const { selector = '' } = definition;
    if (!selector.trim())
      return setsAnything(definition)
        ? 'this effect has no target. Give it a selector, or put its targets inside it.'
        : '';
    const names = namesNear(definition);
    const match = names.includes(selector) ? undefined : suggest(selector, names);
    return `nothing in the scene matches this selector yet. ${match ? `Did you mean "${match}"?` : 'Selectors look only inside the clip, its scope, or the match of the group around them.'}`;
  },

  setsNothing: () =>
    'this clip plays, and nothing in it changes. Give this effect from, to or preset. A server leaves out a value that is an object.',

  inlineTransform: (target) =>
    `${tagOf(target)} is inline, so it cannot move, turn or scale. Give it "display: inline-block".`,

  pinned: (target, name) =>
    `the page's CSS makes ${name} "!important" on ${tagOf(target)}, so this cannot change it. Put the effect on an element inside or around it.`,

  scaledToNothing: (target) =>
    `${tagOf(target)} has "transform: scale(0)", and scale only multiplies that. Animate scaleX and scaleY instead.`,
} satisfies Partial<Messages>;
