/** Adds effects, and changes when they and their clips play. */
import {
  asValue,
  attributeChanges,
  indentOf,
  insertion,
  manyAttributeChanges,
  removal,
  stepOf,
  tagText,
  type Change,
  type Edit,
} from './changes.js';
import { closest, isClip, isInside, type Markup, type Tag } from './markup.js';
import { ownSelector } from './selectors.js';
import { Tree } from './tree.js';

/** Each is a trigger's event, but for the first. */
export const EFFECT_OCCASIONS = { clip: 'With the clip', hover: 'On hover', click: 'On a click', view: 'When in view' };

export const CLIP_OCCASIONS = {
  autoplay: 'At once',
  view: 'When in view',
  click: 'On a click',
  hover: 'On hover',
  scroll: 'With scrolling',
  never: 'Only when told to',
};

const isTrigger = ({ name }: Tag): boolean => name === 'mc-trigger';

/** @param occasion One of `EFFECT_OCCASIONS`. */
export function addEffect(
  markup: Markup,
  target: Tag,
  values: Record<string, string | undefined>,
  occasion = 'clip',
): Edit {
  const clip = closest(target.parent, isClip);
  const tree = new Tree(markup);
  const selector = ownSelector(tree, target);
  const follows = clip?.children.some(({ name }) => /^mc-(effect|group|sequence)$/.test(name));
  const isTimed = !!clip && occasion === 'clip';
  const html = isTimed
    ? tagText('mc-effect', { selector, at: follows ? 'prev.end' : undefined, ...values })
    : tagText(
        'mc-trigger',
        { event: occasion === 'clip' ? 'view' : occasion, source: selector },
        `\n\t${tagText('mc-effect', { ...values, at: undefined })}\n`,
      );
  // Triggers stay below the timeline.
  const last = isTimed ? clip.children.findLastIndex((child) => !isTrigger(child)) : Infinity;
  const change = insertion(
    markup,
    clip ?? closest(target, ({ name }) => name === 'body'),
    html,
    clip?.children[last + 1],
  );
  return { changes: [...tree.classChanges, change], selects: [change, 'mc-effect'], replays: true };
}

/** Nothing if it is more than a menu can say. */
export function occasionOfEffect(markup: Markup, effect: Tag): string | undefined {
  const { parent } = effect;
  if (parent && isClip(parent)) return markup.get(effect, 'selector') ? 'clip' : undefined;
  const event = parent && isTrigger(parent) && markup.get(parent, 'event');
  return event && event in EFFECT_OCCASIONS ? event : undefined;
}

/** Whether a reaction's effect would mean the same on its clip's timeline. */
export const canJoinClip = (markup: Markup, { parent, attributes }: Tag): boolean =>
  !!parent?.parent &&
  isClip(parent.parent) &&
  parent.children.length === 1 &&
  !/^(|window|document)$/.test(markup.get(parent, 'source') ?? '') &&
  !attributes.some(({ name }) => name === 'selector');

export function setEffectOccasion(markup: Markup, effect: Tag, occasion: string): Edit {
  const parent = effect.parent!;
  const indent = indentOf(markup, effect);
  if (isTrigger(parent) && occasion !== 'clip')
    return { changes: attributeChanges(markup, parent, 'event', occasion), replays: true };
  if (isTrigger(parent))
    return {
      changes: [
        { from: parent.from, to: effect.from, insert: '' },
        { from: effect.nameEnd, to: effect.nameEnd, insert: ` selector="${asValue(markup.get(parent, 'source')!)}"` },
        { from: effect.to, to: parent.to, insert: '' },
      ],
      replays: true,
    };
  const opening = tagText('mc-trigger', { event: occasion, source: markup.get(effect, 'selector') }).replace(
    '</mc-trigger>',
    '',
  );
  return {
    changes: [
      { from: effect.from, to: effect.from, insert: `${opening}\n${indent}${stepOf(markup)}` },
      ...manyAttributeChanges(markup, effect, { selector: undefined, at: undefined }),
      { from: effect.to, to: effect.to, insert: `\n${indent}</mc-trigger>` },
    ],
    replays: true,
  };
}

/** The triggers that play a clip, and are no reactions. */
const startersOf = ({ children }: Tag): Tag[] => children.filter((child) => isTrigger(child) && !child.children.length);

/** Nothing if it is more than a menu can say. */
export function occasionOfClip(markup: Markup, clip: Tag): string | undefined {
  const [starter, other] = startersOf(clip);
  const autoplays = (markup.get(clip, 'autoplay') ?? 'false') !== 'false';
  if (!starter) return autoplays ? 'autoplay' : 'never';
  const event = markup.get(starter, 'event') ?? '';
  return !other && !autoplays && starter.attributes.length === 1 && event in CLIP_OCCASIONS ? event : undefined;
}

export function setClipOccasion(markup: Markup, clip: Tag, occasion: string): Edit {
  const [starter] = startersOf(clip);
  const changes = attributeChanges(markup, clip, 'autoplay', occasion === 'autoplay' || undefined);
  if (occasion === 'autoplay' || occasion === 'never') changes.push(...(starter ? [removal(markup, starter)] : []));
  else if (starter) changes.push(...attributeChanges(markup, starter, 'event', occasion));
  else changes.push(insertion(markup, clip, tagText('mc-trigger', { event: occasion })));
  return { changes, replays: true };
}

/** A reaction's trigger goes with its last effect, since it would then play its clip. */
export function removals(markup: Markup, tags: Tag[]): Change[] {
  const emptied = markup.tags.filter(
    (tag) => isTrigger(tag) && tag.children.length && tag.children.every((child) => tags.includes(child)),
  );
  const all = [...new Set([...tags, ...emptied])];
  return all
    .filter((tag) => !all.some((outer) => outer !== tag && isInside(tag, outer)))
    .map((tag) => removal(markup, tag));
}

export const removeTag = (markup: Markup, tag: Tag): Edit => ({ changes: removals(markup, [tag]) });
