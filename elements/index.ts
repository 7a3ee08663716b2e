import { McClip } from './mc-clip.js';
import { McEffect } from './mc-effect.js';
import { McGroup } from './mc-group.js';
import { McSequence } from './mc-sequence.js';
import { McSheet } from './mc-sheet.js';
import { McTrigger } from './mc-trigger.js';

export type { Problem } from '../src/problems/problem.js';
export type { StoredClip } from '../src/definition/stored.js';
export type {} from './events.js';
export { McClip, McEffect, McGroup, McSequence, McSheet, McTrigger };

/** Containers come first, so that each tag finds its container already upgraded. */
const elements = {
  'mc-clip': McClip,
  'mc-trigger': McTrigger,
  'mc-group': McGroup,
  'mc-sequence': McSequence,
  'mc-effect': McEffect,
  'mc-sheet': McSheet,
};

for (const [tag, element] of Object.entries(elements)) {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}

declare global {
  interface HTMLElementTagNameMap {
    'mc-clip': McClip;
    'mc-effect': McEffect;
    'mc-group': McGroup;
    'mc-sequence': McSequence;
    'mc-sheet': McSheet;
    'mc-trigger': McTrigger;
  }
}
