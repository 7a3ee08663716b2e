import { originOf } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import { watch } from '../../core/scene/index.js';
import { findSources, type Arming } from '../../core/triggers/index.js';
import { clean, words } from '../../core/values/index.js';
import { drive } from './drive.js';
import { driveClips } from './driven-clips.js';
import { fault } from './messages.js';
import { Passage, rootOf } from './passage.js';
import { parseRange } from './range.js';

/** Reads what a trigger says of scrolling. The result gives a source's passage as it is now. */
export function readPassage({ definition, surroundings, report, signal }: Arming): (source?: Element) => Passage {
  if (definition.fire && words(definition.event).length === 1) throw fault('scrollFires').in('fire');
  const range = blame('range', () => parseRange(definition.range ?? ''));
  const written = clean(definition.scroller ?? '');
  const scrollers = written && blame('scroller', () => findSources(written, surroundings));
  if (scrollers && !scrollers.all().length) {
    report(fault('noScroller').in('scroller'), definition);
    watch(surroundings.page, () => scrollers.all().length && surroundings.changed(), signal);
  }
  return (source) => {
    const home = (source ?? originOf(definition).element).ownerDocument;
    const all = !scrollers ? [] : scrollers.global ? [rootOf(home)] : scrollers.all();
    return new Passage(source, range, home, all.findLast((one) => one.contains(source ?? null)) ?? all[0]);
  };
}

export function listenToScroll(arming: Arming): void {
  const passageOf = readPassage(arming);
  driveClips(arming, (clip, findSource, signal) => drive(clip, () => passageOf(findSource()), signal));
}
