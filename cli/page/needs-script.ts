/** Finds what CSS alone cannot play. */
import { McClip, runningClip } from '../../elements/mc-clip.js';
import { originOf, writtenOn } from '../../src/core/definition/index.js';
import type { Clip } from '../../src/core/playback/index.js';
import type { Problem } from '../../src/core/problems/index.js';
import type { Track } from '../../src/core/tracks/index.js';
import { isOn } from '../../src/core/values/index.js';
import { isCss, roundOf } from './css-animations.js';

/** The tags that only place effects in time. */
const TIMELINE = /^mc-(clip|effect|group|sequence|cue)$/;

const ADVICE: Record<string, string> = {
  'mc-trigger': 'To play at once, give the clip autoplay. For a hover, use CSS.',
  'mc-step': 'Use <mc-sequence>.',
  'mc-wait': 'Use a delay.',
};

/** What a picture in an `<img>` never shows. */
const NOT_IN_A_PICTURE = 'video, audio, iframe, object, embed, canvas';

const isAuthorsScript = (script: Element): boolean =>
  script.matches('script:is(:not([type]), [type=module], [type*=script i], [type=""])') &&
  !/motion-clip(\.all)?\.js|(dist|motion-clip)\/enter\.js/.test(script.getAttribute('src') ?? '');

function problemOf(element: Element, attribute: string, reason: string): Problem {
  const value = writtenOn(element, attribute);
  const written = value === undefined ? '' : ` ${attribute}${value && `="${value}"`}`;
  return { element, attribute, message: `<${element.localName}${written}>: ${reason}` };
}

function tagProblem(element: Element, isPicture: boolean): Problem | undefined {
  const { localName } = element;
  const needs = (attribute = '', advice = ADVICE[localName] ?? 'Leave it out.'): Problem =>
    problemOf(element, attribute, `this needs script. ${advice}`);
  if (localName === 'mc-player' && isPicture) return;
  if (localName.startsWith('mc-') && !TIMELINE.test(localName) && localName !== 'mc-shape') return needs();
  if (element instanceof McClip && element.type) return needs('type', 'A plugin draws the scene.');
  if (isPicture)
    return element.matches(NOT_IN_A_PICTURE) ? problemOf(element, '', 'an SVG picture cannot show this.') : undefined;

  if (element instanceof McClip && isOn(element[runningClip].definition?.controls)) return needs('controls');
  const handler = element.getAttributeNames().find((name) => name.startsWith('on') && name in element);
  if (handler || isAuthorsScript(element)) return needs(handler ?? 'src');
  if (TIMELINE.test(localName) && (element as McClip).media)
    return needs('media', localName === 'mc-clip' ? 'Use @media in your CSS.' : undefined);
}

function trackProblems({ timeline }: Clip): Problem[] {
  const reasonFor = (track: Track): string | undefined => {
    const { name, key } = track.property;
    if (key === 'display') return 'not every browser can animate display without script. Use visibility.';
    if (!isCss(track) && key) return `the page's CSS makes ${name} !important, which only script can overrule.`;
    if (!isCss(track)) return 'this needs script, since it is not CSS that changes.';
    if (timeline!.duration === Infinity && !roundOf(track, timeline!))
      return `the parts of ${name} repeat at lengths that take over two minutes to meet, which needs script.`;
  };
  return (timeline?.tracks ?? []).flatMap((track) => {
    const reason = reasonFor(track);
    const causes = reason ? timeline!.placements.filter(({ run }) => run.subject.target === track.target) : [];
    const own = causes.filter(({ run }) =>
      run.changes?.list.some(({ property }) => property.name === track.property.name),
    );
    return (own.length ? own : causes.slice(0, 1)).map(({ run }) => {
      const { element } = originOf(run.item.definition);
      const attribute = ['preset', 'to', 'from', 'add-class', 'remove-class'].find(
        (name) => writtenOn(element, name) !== undefined,
      );
      return problemOf(element, attribute ?? '', reason!);
    });
  });
}

export const clipsAmong = (elements: Element[]): Clip[] => [
  ...new Set(elements.flatMap((element) => (element instanceof McClip ? element[runningClip] : []))),
];

export function needsScript(elements: Element[], isPicture: boolean): Problem[] {
  const tags = elements.flatMap((element) => tagProblem(element, isPicture) ?? []);
  // A tag that is refused whole says it for all that it holds.
  const isTold = ({ element }: Problem): boolean =>
    tags.some((tag) => !tag.attribute && tag.element !== element && tag.element.contains(element));
  return [...tags, ...clipsAmong(elements).flatMap(trackProblems)].filter((problem) => !isTold(problem));
}
