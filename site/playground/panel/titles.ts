import { textIn } from '../markup/changes.js';
import { entriesOf } from '../markup/lists.js';
import { isOurs, type Markup, type Tag } from '../markup/markup.js';

/** A tag's name for the author, and a few words that tell it from others. */
export function titleOf(markup: Markup, tag: Tag): [name: string, detail: string] {
  const get = (name: string): string => markup.get(tag, name) ?? '';
  if (tag.name === 'mc-effect') {
    const names = new Set(['from', 'to'].flatMap((side) => entriesOf(get(side)).map(({ name }) => name)));
    return [get('preset') || [...names].join(', ') || 'effect', get('selector')];
  }
  if (tag.name === 'mc-trigger') return [`on ${get('event') || get('while') || get('drive')}`, get('source')];
  if (isOurs(tag)) return [tag.name.slice('mc-'.length), get('name') || get('id') || get('selector')];
  const [firstClass] = get('class').trim().split(/\s/);
  const name = (get('id') && `#${get('id')}`) || (firstClass && `.${firstClass}`) || tag.name;
  return [name, tag.texts.map((run) => textIn(markup, { ...run, to: Math.min(run.to, run.from + 60) })).join(' ')];
}
