/** Finds and adjusts the animations that `motion-clip.css` makes. */

export const ENTERS = '[data-mc-enter]:not([data-mc-enter~=each]),[data-mc-enter~=each]>*';

/** The id of the animation that keeps a waiting element transparent. */
export const WAITING = 'mc-enter-waiting';

export type Entrance = CSSAnimation & { effect: KeyframeEffect };

export const isEntrance = (animation: Animation): animation is Entrance =>
  !!(animation as Partial<CSSAnimation>).animationName?.startsWith('mc-enter-');

/** Those that have not ended. Asking each element would go through the whole list each time. */
export const entrances = (): Map<Element, Entrance> =>
  new Map(
    document
      .getAnimations()
      .filter(isEntrance)
      .map((entrance) => [entrance.effect.target!, entrance]),
  );

/** Has the browser make every entrance afresh, also those that have ended. Each that was under way goes on, and the rest are left to the caller. */
export function remade(running: Map<Element, Entrance>): Map<Element, Entrance> {
  const times = new Map([...running].map(([element, { currentTime }]) => [element, currentTime]));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('[data-mc-enter]{--_mc-name:none!important}');
  document.adoptedStyleSheets.push(sheet);
  entrances();
  document.adoptedStyleSheets.pop();
  const all = entrances();
  for (const [element, entrance] of all) if (times.has(element)) entrance.currentTime = times.get(element)!;
  return all;
}

const axesOf = (translate: string): string[] => translate.split(/ (?![^(]*\))/);

/** CSS alone would replace an element's own `translate`. WebKit cannot be left to add the two. */
export function addToOwnPlace(entrance: Entrance, own: string): void {
  const { effect, currentTime } = entrance;
  const { delay, duration } = effect.getTiming();
  const frames = effect.getKeyframes();
  for (const frame of frames.filter(({ translate, offset }) => translate && offset! % 1)) {
    // Nor does it give a keyframe with `var()` rightly, so each is read off the element.
    entrance.currentTime = delay! + frame.offset! * Number(duration) + 1e-3;
    const shown = axesOf(getComputedStyle(effect.target!).translate.replace('none', '0px'));
    frame.translate = [0, 1].map((axis) => `calc(${axesOf(own)[axis] ?? '0px'} + ${shown[axis] ?? '0px'})`).join(' ');
  }
  entrance.currentTime = currentTime;
  effect.setKeyframes(frames);
}

/** Has an element show its own values. Returns the way back. WebKit would not give a CSS animation its target again. */
export function stepAside(animation: Animation): () => void {
  const effect = animation.effect as KeyframeEffect;
  const { currentTime } = animation;
  const { target } = effect;
  const isOfCss: boolean = isEntrance(animation);
  if (isOfCss) animation.currentTime = effect.getComputedTiming().endTime!;
  else effect.target = null;
  return () => (isOfCss ? (animation.currentTime = currentTime) : (effect.target = target));
}
