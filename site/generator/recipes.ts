/** The gallery's recipes. Each is a file of `demo/`: front matter, then the markup that a reader would copy. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import matter from 'gray-matter';
import markdownIt from 'markdown-it';
import { runsInPlayground } from './listing.js';

interface FrontMatter {
  title: string;
  /** A line for its tile. */
  summary: string;
  /** A line of Markdown for its page. */
  lead: string;
  group: string;
  order: number;
  /** How its tile sets it off. `site/scripts/tours.ts` has the ways. */
  tour?: string;
}

export interface Recipe extends FrontMatter {
  name: string;
  markup: string;
  isEditable: boolean;
}

function readRecipe(file: string): Recipe {
  const { data, content } = matter(readFileSync(`demo/${file}`, 'utf8'));
  const missing = ['title', 'summary', 'lead', 'group', 'order'].filter((key) => !(key in data));
  if (missing.length) throw new Error(`The front matter of demo/${file} needs: ${missing.join(', ')}.`);
  return {
    ...(data as FrontMatter),
    lead: markdownIt().renderInline(data.lead),
    name: basename(file, '.html'),
    markup: content.trim(),
    isEditable: runsInPlayground(content),
  };
}

export const readRecipes = (): Recipe[] =>
  readdirSync('demo')
    .filter((file) => file.endsWith('.html'))
    .map(readRecipe)
    .sort((a, b) => a.order - b.order);
