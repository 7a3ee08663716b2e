import type { Change } from './changes.js';
import { endOf, type Timing } from '../timeline/timing.js';
import { LINEAR } from '../values/easing.js';
import { known } from './probe.js';
import { arithmetic, type Property } from './property.js';
import { ScriptOutput, type Writer } from '../renderer/script-output.js';

const sorted = (names: string | null): string => `${names?.match(/\S+/g)?.sort() ?? ''}`;

function classWriter(target: Element, name: string): Writer {
  const original = target.getAttribute('class');
  const had = target.classList.contains(name);
  return (text) => {
    target.classList.toggle(name, text ? text === '1' : had);
    // Put back the very attribute, not just its meaning.
    if (sorted(target.classList.value) !== sorted(original)) return;
    if (original === null) target.removeAttribute('class');
    else target.setAttribute('class', original);
  };
}

/** Whether a target has a class, as `1` or `0`. */
function classProperty(name: string): Property {
  return {
    ...arithmetic,
    name: `.${name}`,
    own: (target) => known([{ text: `${+target.classList.contains(name)}`, own: true }]),
    output: (track) => new ScriptOutput(track, classWriter(track.target, name), { undoneAtZero: true }),
  };
}

/** The timing of a change that happens at once, when its effect starts to move or when it ends. */
function instant(timing: Timing, moment: 'start' | 'end'): Timing {
  const end = endOf(timing);
  const start = moment === 'end' ? end : timing.start + timing.delay;
  const keep = timing.keep || moment === 'end' || !isFinite(end);
  return {
    start,
    delay: 0,
    duration: 0,
    hiatus: keep ? 0 : end - start,
    repeats: 1,
    alternate: false,
    reversed: false,
    easing: LINEAR,
    keep,
  };
}

/** What one name in one of an effect's class attributes does. */
export function classChange(key: string, name: string): Change {
  return {
    property: classProperty(name.replace(/^\.(?=.)/, '')),
    to: { text: key.startsWith('add') ? '1' : '0', sign: 0 },
    composite: 'replace',
    retime: (timing, warps) => [instant(timing, key.endsWith('AtEnd') ? 'end' : 'start'), warps],
  };
}
