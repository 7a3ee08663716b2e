import type { Rules, StoredClip } from '../src/core/definition/index.js';
import { blame, type Problem } from '../src/core/problems/index.js';
import { runningClip, type McClip } from '../elements/mc-clip.js';
import { faultsFromScript, PLACE } from '../src/features/stage/index.js';
import { validateEntries } from '../src/features/validation/index.js';
import { thrownBy } from './check.js';
import { Container, faults, tagOf, tagWith, type Attrs, type Props } from './incident.js';
import { plannedDuration } from './planned-duration.js';

export type Size = { width?: string | number; height?: string | number };
export type Font = string | { type?: string; src: string };

export interface ClipProps extends Props {
  /** Where the clip goes. A clip that is added to another needs none. */
  host?: Element | null;
  /** In pixels, a stage of this size, which shrinks to fit and never grows. */
  containerParams?: Size;
  initParams?: Attrs;
  /** What `initParams` must be. A rule's `default` fills in a missing value. */
  initParamsValidationRules?: Rules;
  fonts?: Font[];
}

export const clipTag = Symbol();
export const mount = Symbol();
export const refusals = Symbol();

export const addressesOf = (fonts?: Font[]): string[] | undefined =>
  fonts?.map((font) => (typeof font === 'string' ? font : font.src));

/**
 * Keeps a tag from growing past a width in pixels, and gives a height in percent something to refer to.
 * @param isPlaced It shows in another clip's scene, which does the shrinking for both.
 */
export function fitTo(tag: HTMLElement, { width, height }: Size = {}, isPlaced = false): void {
  if (/^[\d.]+(px)?$/.test(`${width}`)) tag.style[isPlaced ? 'width' : 'maxWidth'] = `${parseFloat(`${width}`)}px`;
  if (`${height}`.endsWith('%')) tag.style.height = '100%';
}

/** Makes these problems of the clip, for as long as it lives. */
export function addFaults(tag: Element, errors: unknown[]): void {
  faultsFromScript.set(tag, [...(faultsFromScript.get(tag) ?? []), ...errors]);
}

/** A clip that script has made. */
export abstract class ScriptClip<Given extends ClipProps = ClipProps> extends Container<Given> {
  /** Why the values that it was given fail validation. */
  protected readonly [refusals]: unknown[] = [];

  /** Its `<mc-clip>`, which has the whole playback interface and emits the events. */
  get element(): McClip {
    return tagOf(this) as McClip;
  }

  get ready(): Promise<void> {
    return this.element.ready;
  }

  get problems(): Problem[] {
    return this.element.problems;
  }

  get duration(): number {
    const { element } = this;
    const { duration } = element;
    return element[runningClip].timeline ? duration : plannedDuration(element);
  }

  /** Another name for `duration`. */
  get calculatedDuration(): number {
    return this.duration;
  }

  get currentTime(): number {
    return this.element.currentTime;
  }

  get speed(): number {
    return this.element.playbackRate;
  }
  set speed(rate: number) {
    this.element.playbackRate = rate;
  }

  play(): void {
    this.element.play();
  }

  pause(): void {
    this.element.pause();
  }

  stop(): void {
    this.element.stop();
  }

  seek(milliseconds: number): void {
    this.element.currentTime = milliseconds;
  }

  /** The clip as plain data, which `<mc-clip src>` can load. */
  exportDefinition(): StoredClip & { props: ClipProps } {
    // Scripts for MotorCortex set `props.host` on this before they make a clip of it.
    return Object.defineProperty(this.element.toJSON(), 'props', { value: {}, writable: true }) as never;
  }

  override [faults](picksEntities: boolean): unknown[] {
    return [...super[faults](picksEntities), ...this[refusals]];
  }

  /** A clip's tag, with what all kinds of clip have in common. */
  protected [clipTag](name: string, properties: object): HTMLElement {
    const { containerParams, initParams, initParamsValidationRules: rules, fonts, selector, ...timing } = this.props;
    const tag = tagWith(name, timing, {
      ...containerParams,
      params: initParams,
      fonts: addressesOf(fonts),
      ...properties,
    }) as McClip;
    fitTo(tag, containerParams, !!selector);
    if (selector) tag.setAttribute(PLACE, selector);
    const params = Object.entries(initParams ?? {});
    if (rules)
      this[refusals].push(
        ...thrownBy(() => (tag.params = blame('params', () => validateEntries(params, rules, false)))),
      );
    addFaults(tag, this[refusals]);
    return tag;
  }

  protected [mount](): void {
    this.props.host?.append(this.element);
  }
}
