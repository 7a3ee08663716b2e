import { faultsWith, tagOf } from '../../core/problems/index.js';

export const fault = faultsWith({
  notDriven: () => 'this is for a trigger that has drive, or event="scroll" alone. Add one, or remove this.',
  badSnap: () => 'snap takes "steps", or a whole number of equal steps from 1 to 10,000.',
  noSteps: () => 'its clip has no steps to settle on. Add <mc-step> tags, or give a count, like snap="4".',
  notInput: (source?: Element) =>
    `drive="value" needs a range or number input as its source${source ? `, and ${tagOf(source)} is none` : ''}. Name one with source.`,
  noBox: () => 'a drag needs an element to start on. Name one with source.',
  nothingDrives: () => 'nothing matches this yet, so nothing drives. Name an element that is there.',
  drivenTwice: () =>
    'another trigger drives this clip already, and a clip has one time. Put the effects of each inside its trigger.',
  noMoment: () => 'this does nothing here, since time follows the source and nothing fires. Remove it.',
});
