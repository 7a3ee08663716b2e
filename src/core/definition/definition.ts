/**
 * The definition: a timeline as plain data. Values stay as the author wrote them, because
 * a dynamic value means something different for each target.
 */

/** A time, number or flag, as text or as itself. */
export type Scalar = string | number | boolean;

/** Named values: `opacity: 0; y: 40px`, or the same as an object. */
export type List = string | Record<string, unknown>;

export interface TimingDefinition {
  name?: string;
  media?: string;
  at?: Scalar;
  duration?: Scalar;
  delay?: Scalar;
  hiatus?: Scalar;
  repeats?: Scalar;
  alternate?: Scalar;
  easing?: string | number[];
  playbackRate?: Scalar;
  keep?: Scalar;
}

export interface EffectDefinition extends TimingDefinition {
  kind: 'effect';
  selector?: string;
  from?: List;
  to?: List;
  times?: string | number[];
  preset?: string;
  keyframes?: string;
  split?: string;
  type?: string;
  options?: List;
  composite?: string;
  addClass?: string;
  removeClass?: string;
  addClassAtEnd?: string;
  removeClassAtEnd?: string;
  /** Given by script, and never stored. Each is taken out when it has counted. */
  checkpoints?: Set<Checkpoint>;
}

export interface GroupDefinition extends TimingDefinition {
  kind: 'group' | 'sequence' | 'step' | 'cue' | 'wait';
  selector?: string;
  children: TimedDefinition[];
}

export interface StepDefinition extends GroupDefinition {
  description?: string;
  autoNext?: Scalar;
}

/** A cue or a wait. */
export interface CueDefinition extends GroupDefinition {
  fire?: string;
  event?: string;
  source?: string;
  direction?: string;
  timeout?: Scalar;
}

/** A point in an effect at which script holds playback, or wants to be told. */
export interface Checkpoint {
  direction: string;
  phase: string;
  position: number | string;
  promises?: (Promise<unknown> | (() => Promise<unknown>))[];
  reached?(error?: Error): void;
}

export interface ClipDefinition extends TimingDefinition {
  kind: 'clip';
  /** The name of its tag without `mc-`. A board is a clip too. */
  tag?: 'clip' | 'geom-board';
  scope?: string;
  autoplay?: Scalar;
  loop?: Scalar;
  motion?: string;
  poster?: Scalar;
  controls?: Scalar;
  type?: string;
  options?: List;
  labels?: List;
  params?: List;
  seed?: Scalar;
  src?: string;
  width?: Scalar;
  height?: Scalar;
  fonts?: string | string[];
  children: TimedDefinition[];
}

export interface TriggerDefinition {
  kind: 'trigger';
  event?: string;
  while?: string;
  drive?: string;
  smooth?: Scalar;
  snap?: Scalar;
  scroller?: string;
  media?: string;
  source?: string;
  for?: string;
  action?: string;
  value?: Scalar;
  limit?: Scalar;
  threshold?: Scalar;
  keys?: string;
  range?: string;
  fire?: string;
  params?: List;
  overlap?: string;
  poster?: Scalar;
  /** Its reaction. */
  children: TimedDefinition[];
}

/** A tag that the compiler never sees. */
export interface SheetDefinition {
  kind: 'sheet' | 'shape' | 'geom-board';
  src?: string;
}

/** Whatever takes up time on a timeline. */
export type TimedDefinition = EffectDefinition | GroupDefinition | ClipDefinition;

export type Definition = TimedDefinition | TriggerDefinition | SheetDefinition;
