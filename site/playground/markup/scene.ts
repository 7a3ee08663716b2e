/** Blank stages, the things that can be put on one, and their order. */
import { insertion, tagText, type Change, type Edit } from './changes.js';
import { valueIn } from './lists.js';
import { closest, isClip, isOurs, isScenery, type Markup, type Tag } from './markup.js';
import { freeName, isTaken } from './selectors.js';

export const STAGES: [label: string, width: number, height: number][] = [
  ['Rectangle ad', 300, 250],
  ['Leaderboard', 728, 90],
  ['Skyscraper', 160, 600],
  ['Wide video', 1280, 720],
  ['Square post', 1080, 1080],
  ['Upright story', 1080, 1920],
];

export const blankStage = (
  width: number,
  height: number,
): string => `<mc-clip width="${width}" height="${height}" autoplay>
  <div class="stage" style="position: relative; height: 100%; background: #1b1240; color: #ffffff; font-family: system-ui, sans-serif; line-height: 1.4">
  </div>
</mc-clip>
`;

export interface Thing {
  name: string;
  className: string;
  /** Its style, for a stage on which ordinary text has this size. */
  look(unit: (times: number) => string): string;
  /** Where it first stands, as parts of the stage. */
  place: [across: number, down: number];
  attributes?: Record<string, string>;
  content?: string;
  /** An effect that it comes with. */
  effect?: Record<string, string>;
}

export const THINGS: Record<string, Thing> = {
  Heading: {
    name: 'h2',
    className: 'heading',
    look: (unit) => `margin: 0; color: inherit; font-size: ${unit(2)}; line-height: 1.1`,
    place: [0.08, 0.16],
    content: 'Your heading',
  },
  Text: {
    name: 'p',
    className: 'text',
    look: (unit) => `margin: 0; font-size: ${unit(1)}`,
    place: [0.08, 0.42],
    content: 'A line of text',
  },
  Button: {
    name: 'a',
    className: 'cta',
    look: (unit) =>
      `padding: 0.6em 1.2em; border-radius: 2em; background: #d61474; color: #ffffff; font-size: ${unit(1)}; font-weight: 700; text-decoration: none`,
    place: [0.08, 0.66],
    attributes: { href: '#' },
    content: 'Learn more',
  },
  Rectangle: {
    name: 'div',
    className: 'box',
    look: (unit) => `width: ${unit(5)}; height: ${unit(3.5)}; border-radius: ${unit(0.5)}; background: #4361ee`,
    place: [0.62, 0.36],
  },
  Circle: {
    name: 'div',
    className: 'circle',
    look: (unit) => `width: ${unit(4)}; height: ${unit(4)}; border-radius: 50%; background: #4cc9f0`,
    place: [0.68, 0.6],
  },
};

/** The box that a clip's scene is in, where it has one. */
function sceneOf(markup: Markup, clip?: Tag): Tag | undefined {
  const holder = clip?.children.find(({ name }) => name === 'template') ?? clip;
  const [only, other] = holder?.children.filter((child) => !isOurs(child) && child.name !== 'style') ?? [];
  const isBox = only && !other && /^(div|section|main|header)$/.test(only.name) && !only.texts.length;
  return isBox && (only.children.length || valueIn(markup.get(only, 'style'), 'position')) ? only : holder;
}

export function addThing(markup: Markup, selected: Tag | undefined, thing: Thing): Edit {
  const clip = closest(selected, isClip) ?? markup.tags.find(isClip);
  const scene = sceneOf(markup, clip) ?? markup.tags.find(({ name }) => name === 'body');
  const [width, height] = ['width', 'height'].map((side) => Number(clip && markup.get(clip, side)));
  const isStage = width > 0 && height > 0;
  const size = isStage ? Math.max(Math.min(width / 19, height / 5.5, Math.sqrt(width * height) / 22), 12.5) * 1.25 : 17;
  const className = freeName(thing.className, (name) => isTaken(markup, name));
  // Each of a kind stands a little aside from the last.
  const aside = (Number(/\d+$/.exec(className) ?? 1) - 1) * size;
  const [left, top] = [width, height].map((side, axis) => Math.round(side * thing.place[axis] + aside));
  const inFlow = thing.name === 'a' ? 'display: inline-block; ' : '';
  const place = isStage ? `position: absolute; left: ${left}px; top: ${top}px; ` : inFlow;
  const style = place + thing.look((times) => `${Math.round(size * times)}px`);
  const html = tagText(thing.name, { class: className, ...thing.attributes, style }, thing.content);
  const effect = thing.effect && tagText('mc-effect', { selector: `.${className}`, ...thing.effect });
  if (effect && !clip) {
    const whole = insertion(markup, scene, `<mc-clip autoplay>\n\t${html}\n\t${effect}\n</mc-clip>`);
    return { changes: [whole], selects: [whole, thing.name], replays: true };
  }
  const isTimeline = (child: Tag): boolean => /^mc-(effect|group|sequence|step|trigger)$/.test(child.name);
  const change = insertion(markup, scene, html, scene?.children.find(isTimeline));
  return {
    changes: [change, ...(effect ? [insertion(markup, clip, effect)] : [])],
    selects: [change, thing.name],
    replays: !!effect,
  };
}

/** The element beside one, before it or after it. What is written later is drawn in front. */
export function neighbourOf({ tags }: Markup, tag: Tag, step: -1 | 1): Tag | undefined {
  const row = tags.filter((one) => one.parent === tag.parent && isScenery(one));
  return row.includes(tag) ? row[row.indexOf(tag) + step] : undefined;
}

/** Has an element change places with its neighbour, if it has one. What is between them stays. */
export function moveThing(markup: Markup, tag: Tag, step: -1 | 1): Edit {
  const other = neighbourOf(markup, tag, step);
  if (!other) return { changes: [] };
  const put = (one: Tag, { from, to }: Tag): Change => ({ from, to, insert: markup.slice(one), source: one.from });
  const moving = put(tag, other);
  return { changes: [moving, put(other, tag)], selects: [moving, tag.name] };
}
