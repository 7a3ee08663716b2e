/** The names and examples on offer. The site's build writes the lists, and they load when first wanted. */
import { curves } from '../../src/core/values/index.js';
import { STARTER } from './starter.js';

export interface Example {
  name: string;
  title: string;
  group: string;
  markup: string;
}

export interface Names {
  presets: string[];
  /** Those that work on any element with no options. */
  plainPresets: string[];
}

export const EASINGS = Object.keys(curves);

async function load<List>(file: string): Promise<List> {
  const response = await fetch(`../assets/${file}`);
  if (!response.ok) throw new Error(`${file} answered ${response.status}.`);
  return response.json() as Promise<List>;
}

export const loadNames = (): Promise<Names> => load('names.json');

export const loadExamples = async (): Promise<Example[]> => [STARTER, ...(await load<Example[]>('examples.json'))];
