/** Readies a page, or one clip of it, to be written with no script. */
import { runningClip, sceneRoots, type McClip } from '../../elements/mc-clip.js';
import type { Clip } from '../../src/core/playback/index.js';
import { isOn } from '../../src/core/values/index.js';
import { everythingIn } from '../../src/features/seeking/index.js';
import { stageOf } from './choice.js';
import { findingOf } from './findings.js';
import { playsOf } from './css-animations.js';
import { clipsAmong, needsScript } from './needs-script.js';
import type { AsCss, Finding } from './protocol.js';

/** What a picture shows. A clip with `scope` has its scene elsewhere on the page. */
const shownOf = (clip: McClip): Element[] => (clip.scope ? (clip[sceneRoots]() as Element[]) : [clip]);

const elementsOf = (clip?: McClip): Element[] => [
  ...new Set((clip ? [clip, ...shownOf(clip)] : [document]).flatMap((root) => [...everythingIn(root)])),
];

/** @param clip The clip that is to be a picture. Without one, it is the whole page. */
export function unfitForCss(clip?: McClip): Finding[] {
  if (clip && shownOf(clip).length !== 1)
    throw new Error("An SVG shows one element, and the clip's scope picks several.");
  return needsScript(elementsOf(clip), !!clip).map(findingOf);
}

export function asCss(clip?: McClip): AsCss {
  const elements = elementsOf(clip);
  const clips = clipsAmong(elements);
  const isStarted = (one: Clip): boolean => one === clip?.[runningClip] || isOn(one.definition?.autoplay);
  // Split text is in its pieces at the start.
  for (const { playback } of clips) {
    playback.pause();
    playback.seek(0);
  }
  const warnings: string[] = [];
  if (clips.some((one) => one.timeline?.tracks.length && !isStarted(one)))
    warnings.push('A clip with no autoplay stands at its start, since only script could play it.');
  const isMeasured = ({ timeline }: Clip): boolean =>
    !!timeline?.tracks.some(
      ({ measured, target, property }) =>
        target.closest('motion-line') || (measured && !property.name.startsWith('stroke')),
    );
  const fluid = elements.filter((one): one is McClip => one.localName === 'mc-clip' && !stageOf(one));
  if (!clip && fluid.some((one) => isMeasured(one[runningClip])))
    warnings.push(
      'Lines and distances stay as they are in a window 1280 pixels wide. A clip with a width and a height scales as a whole.',
    );
  return { plays: clips.flatMap((one) => playsOf(one, isStarted(one))), shown: clip && shownOf(clip)[0], warnings };
}
