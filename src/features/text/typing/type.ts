import type { Rule, Rules } from '../../../core/definition/index.js';
import { spendWhileShown, watchShowing } from '../../../core/playback/index.js';
import type { Change } from '../../../core/timeline/index.js';
import { measured } from '../../motion/index.js';
import type { Preset, Use } from '../../presets/index.js';
import { erasedBy, type Edit } from './edit.js';
import { fault } from './messages.js';
import { timeFor } from './strokes.js';
import { setting, textProperty } from './text-property.js';
import { followText, runsOf, runsShown, textOf } from './writer.js';

interface Options {
  text?: string;
  by: string;
  caret: boolean;
  rate?: string;
  match?: string;
  all: boolean;
  'ignore-case': boolean;
  position?: Edit['position'];
}

const words: Rule = { type: 'string', optional: true };
const flag: Rule = { type: 'boolean', default: false };

const TYPING: Rules = {
  by: { type: 'enum', values: ['char', 'chars', 'character', 'word', 'words'], default: 'char' },
  caret: flag,
  rate: words,
  match: { ...words, empty: false } as Rule,
  all: flag,
  'ignore-case': flag,
};

/** The text as earlier effects have left it. The first pass of a compile does not know it. */
const textAtStart = (use: Use<Options>): string | undefined =>
  measured<string>(use, [], () => runsShown(use.target).join(''));

/** These languages have rules of their own for the dot on an i. */
const caseLanguageOf = (target: Element): string =>
  ['tr', 'az', 'lt'].find((lang) => target.matches(`:lang(${lang})`)) ?? 'en';

/** What is left of each text when the start that they share is taken off. */
function differences(old: string, fresh: string): string[] {
  let shared = 0;
  while (shared < old.length && old[shared] === fresh[shared]) shared++;
  return [old, fresh].map((text) => text.slice(shared));
}

/** @param startsEmpty Without a match or a position, it types from nothing. Otherwise it starts from the text that is there. */
function typing(rules: Rules, startsEmpty = false): Preset<Options> {
  function editOf({ options, target }: Use<Options>): Edit | undefined {
    const { match, all, text, position = startsEmpty ? 'after' : 'replace' } = options;
    if (!match && !options.position) return;
    if (startsEmpty && text === undefined) throw fault('nothingToType').in('options');
    return { match, all, ignoreCase: options['ignore-case'], lang: caseLanguageOf(target), position, text: text ?? '' };
  }
  const endOf = ({ options, target }: Use<Options>): string => options.text ?? (startsEmpty ? textOf(target) : '');

  /** All that it types and rubs out. */
  function workOf(use: Use<Options>): string[] | undefined {
    const edit = editOf(use);
    if (startsEmpty && !edit) return [endOf(use).trim()];
    const start = textAtStart(use);
    if (start === undefined) return;
    return edit
      ? erasedBy(edit, start).flatMap((erased) => [erased, edit.text])
      : differences(start.trim(), endOf(use).trim());
  }

  return {
    options: { ...('text' in rules && { text: rules.text }), ...TYPING, ...rules },
    defaults: { easing: 'linear', duration: 1200 },
    length(use) {
      const work = use.options.rate && workOf(use);
      return work ? timeFor(work, use.options.rate!) : undefined;
    },
    changes(use): Change[] {
      if (use.target.localName === 'input') throw fault('wrongTarget', use.target, 'an element that holds text');
      const { by, caret, match } = use.options;
      const manner = { byWord: by.startsWith('word'), caret };
      const edit = editOf(use);
      const copies = edit?.all && match ? textOf(use.target).length / match.length : 1;
      spendWhileShown(use, { characters: (use.options.text?.length ?? 0) * Math.max(copies, 1) });
      followText(use);
      if (!edit) {
        const from = startsEmpty ? setting({ text: '', ...manner }) : undefined;
        return [{ property: textProperty, from, to: setting({ text: endOf(use), ...manner }), composite: 'replace' }];
      }
      if (match) reportIfAbsent(use, edit);
      const to = { ...setting({ text: '', ...manner, edit, runs: runsOf(use.target) }), sign: 1 };
      return [{ property: textProperty, to, composite: 'replace' }];
    },
  };
}

/** Only the last pass of a compile knows the text for sure, and only that pass is loaded. */
function reportIfAbsent(use: Use<Options>, edit: Edit): void {
  const start = textAtStart(use);
  if (start !== undefined && !erasedBy(edit, start).length)
    watchShowing(use.survey, () =>
      use.report(fault('noSuchText', edit.match!, start.trim()).in('options'), use.definition),
    );
}

export const typingPresets: Record<string, Preset> = {
  type: typing(
    { text: words, position: { type: 'enum', values: ['after', 'before', 'replace'], optional: true } },
    true,
  ),
  erase: typing({}),
  'replace-text': typing({ text: { type: 'string' } }),
};
