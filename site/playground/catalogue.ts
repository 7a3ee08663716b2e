/** The names and examples on offer. The site's build writes the lists, and they load when first wanted. */
import manifest from '../../custom-elements.json' with { type: 'json' };
import type { Rules } from '../../src/core/definition/index.js';
import { curves } from '../../src/core/values/index.js';
import { STARTER } from './starter.js';

export interface Example {
  name: string;
  title: string;
  group: string;
  markup: string;
}

export interface PresetRow {
  name: string;
  category: string;
  /** It works on any element, with no options. */
  isPlain: boolean;
  options?: Rules;
  duration: number | string;
  easing?: string;
}

export interface Names {
  presets: PresetRow[];
}

/** An attribute, as the manifest has it. */
export interface Described {
  name: string;
  description: string;
  type?: { text: string };
  default?: string;
}

export const TAGS = new Map<string, Described[]>(
  manifest.modules[0].declarations.map(({ tagName, attributes }) => [tagName, attributes as Described[]]),
);

/** A description names its attribute's values in backticks. */
export const valuesIn = ({ description }: Described): string[] =>
  Array.from(description.matchAll(/`([^`]+)`/g), ([, word]) => word);

/** The usual values of some attributes. */
export const CHOICES: Record<string, string[]> = {
  split: ['chars', 'words', 'lines'],
  event: ['click', 'hover', 'view', 'leave', 'scroll', 'load', 'keydown'],
  action: valuesIn(TAGS.get('mc-trigger')!.find(({ name }) => name === 'action')!),
  at: ['prev.end', 'prev.start'],
};

export const EASINGS = Object.keys(curves);

async function load<List>(file: string): Promise<List> {
  const response = await fetch(`../assets/${file}`);
  if (!response.ok) throw new Error(`${file} answered ${response.status}.`);
  return response.json() as Promise<List>;
}

export const loadNames = (): Promise<Names> => load('names.json');

export const loadExamples = async (): Promise<Example[]> => [STARTER, ...(await load<Example[]>('examples.json'))];
