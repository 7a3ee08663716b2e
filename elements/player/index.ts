import type { ClipDefinition, Definition, List } from '../../src/core/definition/index.js';
import { featureLoaded } from '../../src/core/extension/index.js';
import { attempt, blame, type Report } from '../../src/core/problems/index.js';
import { adopt, watch } from '../../src/core/scene/index.js';
import { tagRunners, type LiveTag } from '../../src/core/triggers/index.js';
import { isOn, parseList } from '../../src/core/values/index.js';
import { validateEntries } from '../../src/features/validation/index.js';
import { clipFor, whyNoClip } from '../clip-for.js';
import { clipViews } from '../clip-scene.js';
import type { McClip } from '../mc-clip.js';
import type { McPlayer } from '../mc-player.js';
import { Controls } from './controls.js';
import { LABELS, STYLE, type Labels } from './look.js';

const RULES = Object.fromEntries(
  Object.entries(LABELS).map(([name, label]) => [name, { type: 'string', empty: false, default: label } as const]),
);

function show(
  controls: Controls,
  root: ShadowRoot,
  labels: List | undefined,
  definition: Definition,
  report: Report,
): void {
  controls.labels =
    (attempt(report, definition, () => blame('labels', () => validateEntries(parseList(labels), RULES))) as Labels) ??
    LABELS;
  adopt(root, STYLE);
  if (controls.element.parentNode !== root) root.append(controls.element);
  controls.update();
}

/** Runs an `<mc-player>`. */
function runPlayer({ element: tag, definition, report, changed, signal }: LiveTag): void {
  const element = tag as McPlayer;
  const clip = clipFor(element);
  watch(element.getRootNode(), () => clipFor(element) !== clip && changed(), signal);
  if (!clip) throw whyNoClip(element);
  adopt(element.shadowRoot!, ':host { display: block }');
  adopt(clip.shadowRoot!, STYLE);
  show(new Controls(clip, signal), element.shadowRoot!, element.labels, definition, report);
}

const builtIn = new WeakMap<McClip, [Controls, AbortController]>();

/** Shows or removes a clip's own controls. They outlast a recompile, and keep the focus. */
function updateControls(clip: McClip, _signal: AbortSignal, definition?: ClipDefinition, report?: Report): void {
  if (!isOn(definition?.controls)) {
    builtIn.get(clip)?.[1].abort();
    builtIn.delete(clip);
    return;
  }
  const running = new AbortController();
  if (!builtIn.has(clip)) builtIn.set(clip, [new Controls(clip, running.signal), running]);
  show(builtIn.get(clip)![0], clip.shadowRoot!, definition!.labels, definition!, report!);
}

tagRunners.add({ player: runPlayer });
clipViews.add({ player: (clip, ...rest) => updateControls(clip as McClip, ...rest) });
featureLoaded('player');
