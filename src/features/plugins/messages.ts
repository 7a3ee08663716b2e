import { faultsWith, meant, type Fault } from '../../core/problems/index.js';

export const fault = faultsWith({
  unknownType: (word: string, among: string[]) =>
    `no plugin has given this type yet. ${meant(word, among, 'Load its plugin with loadPlugin.')}`,
  otherTag: (tag: string) => `this type is for another tag. Write <${tag} type>.`,
  scriptOnly: () => 'this type is a group of effects, which only script can use. Add it with addIncident.',
  lacks: (part: string) =>
    `its plugin uses ${part}, a part of MotorCortex that motion-clip does not have. The rest plays without it.`,
  sameEntity: (id: string) =>
    `its plugin gave two entities the id "${id}", and only the last can be picked. Give each its own.`,
  stillLoading: (seconds: number) =>
    `its plugin called contextLoading(), and not contextLoaded() within ${seconds} s. Check that its files can be loaded.`,
  entityNeedsType: () => "this picks entities, which CSS cannot animate. Name one of the plugin's effects with type.",
  noRelative: () => "a plugin's effect cannot take += or -=. Give the whole value.",
});

export const lackOf = (part: string): Fault => fault('lacks', part).in('type');
