/** A block's animation as it is stored, and the tables that PHP checks it against. */

export type When = 'view' | 'load' | 'hover' | 'click' | 'scroll';

export type OptionValue = string | number | boolean;

/** Its keys are named as the tags' properties. */
export interface Settings {
  version: 1;
  preset: string;
  event: When;
  duration?: number;
  delay?: number | string;
  easing?: string;
  repeats?: number | 'infinite';
  options?: Record<string, OptionValue | undefined>;
  split?: 'words' | 'chars' | 'lines';
  selector?: '> *';
  media?: string;
}

export interface Rule {
  type: 'enum' | 'boolean' | 'number' | 'measurement' | 'color' | 'string';
  default?: OptionValue;
  values?: string[];
  units?: string[];
  min?: number;
  max?: number;
  integer?: boolean;
}

export interface Preset {
  category: 'entrance' | 'exit' | 'emphasis' | 'motion' | 'text';
  /** Absent where it follows from the block. */
  duration?: number;
  /** Whether it can work on the pieces of a text. */
  splits: boolean;
  options: Record<string, Rule>;
}

interface Tables {
  script: string;
  presets: Record<string, Preset>;
  easings: string[];
}

export const tables = (window as unknown as { motionClipEditor: Tables }).motionClipEditor;

export const NOT_SMALL = '(min-width: 700px)';

/** How long the first piece waits, and how much later the last one starts. */
export function delaysOf({ delay = 0 }: Settings): [wait: number, spread: number] {
  const [first = 0, last = first] = `${delay}`.match(/\d+/g)?.map(Number) ?? [];
  return [first, last - first];
}

export const delayOf = (wait: number, spread: number): Settings['delay'] =>
  spread ? `@stagger(${wait}, ${wait + spread})` : wait || undefined;

/** Leaves out what is not set, so that nothing needless is stored. */
export const tidied = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== undefined && entry !== '')) as Value;

/** Options written by hand may be a list. */
export const optionsOf = ({ options = {} }: Settings): NonNullable<Settings['options']> =>
  typeof options === 'string'
    ? Object.fromEntries(
        Array.from((options as string).matchAll(/([\w-]+)\s*:\s*([^;]*)/g), ([, name, value]) => [name, value.trim()]),
      )
    : options;
