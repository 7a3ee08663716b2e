import './everyday.js';
import { listFeatures } from '../src/core/extension/index.js';
import { startUp } from '../src/core/playback/index.js';
import { noteLateness } from './cloak.js';
import { features } from './features.js';
import { McClip } from './mc-clip.js';
import { McConnector } from './mc-connector.js';
import { McCue } from './mc-cue.js';
import { McEffect } from './mc-effect.js';
import { McGeomBoard } from './mc-geom-board.js';
import { McGroup } from './mc-group.js';
import { McLayout } from './mc-layout.js';
import { McPlayer } from './mc-player.js';
import { McSequence } from './mc-sequence.js';
import { McShape } from './mc-shape.js';
import { McSheet } from './mc-sheet.js';
import { McStep } from './mc-step.js';
import { McTrigger } from './mc-trigger.js';
import { McWait } from './mc-wait.js';
import { namesIn } from './needs.js';

export type { StoredClip } from '../src/core/definition/index.js';
export type { CueDetail, StepDetail } from '../src/features/steps/index.js';
export type { Problem } from '../src/core/problems/index.js';
export type {} from './events.js';
export {
  McClip,
  McConnector,
  McCue,
  McEffect,
  McGeomBoard,
  McGroup,
  McLayout,
  McShape,
  McPlayer,
  McSequence,
  McSheet,
  McStep,
  McTrigger,
  McWait,
};

listFeatures(features, namesIn);

/** Containers come first, so that each tag finds its container already upgraded. */
const elements = {
  clip: McClip,
  'geom-board': McGeomBoard,
  trigger: McTrigger,
  step: McStep,
  group: McGroup,
  sequence: McSequence,
  effect: McEffect,
  cue: McCue,
  wait: McWait,
  shape: McShape,
  sheet: McSheet,
  connector: McConnector,
  layout: McLayout,
  player: McPlayer,
};

// On a server, Lit may have made a registry of its own.
if (typeof document !== 'undefined') noteLateness();
if (typeof customElements !== 'undefined') {
  startUp(() => {
    for (const [name, element] of Object.entries(elements))
      if (!customElements.get(`mc-${name}`)) customElements.define(`mc-${name}`, element);
  });
}

declare global {
  interface HTMLElementTagNameMap {
    'mc-clip': McClip;
    'mc-connector': McConnector;
    'mc-cue': McCue;
    'mc-effect': McEffect;
    'mc-geom-board': McGeomBoard;
    'mc-group': McGroup;
    'mc-layout': McLayout;
    'mc-shape': McShape;
    'mc-player': McPlayer;
    'mc-sequence': McSequence;
    'mc-sheet': McSheet;
    'mc-step': McStep;
    'mc-trigger': McTrigger;
    'mc-wait': McWait;
  }
}
