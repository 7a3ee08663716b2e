import { MAX_FILE_BYTES, type EffectDefinition } from '../../core/definition/index.js';
import { spelled, unlessWaiting } from '../../core/problems/index.js';
import { select } from '../../core/scene/index.js';
import { lastAtMost, readChanges, readPace } from '../../core/timeline/index.js';
import { addTo, clean, dynamicText, split, words, type PerTarget } from '../../core/values/index.js';
import { addDeclaration } from './declarations.js';
import { fault } from './messages.js';
import { parseSheet, type Block, type ComplainAt, type Excerpt } from './parse.js';
import { timingValue, toDynamic, withGlobals } from './values.js';

export const TIMING = ['duration', 'delay', 'easing'] as const;
const COMMANDS = ['loop', 'stop', 'reverse', 'scroll'] as const;

export type Keyword = (typeof TIMING)[number] | (typeof COMMANDS)[number];

export interface Declaration {
  name: string;
  value: PerTarget<string>;
  where: Excerpt;
}

/** A block of a sheet. For each element that it picks, it comes to one effect. */
export interface SheetRule {
  /** Absent for `complete`, which goes on with its parent's elements. */
  selector?: string;
  where: Excerpt;
  /** The declarations of each keyword, nearest first. The first that has a value counts. */
  keywords: Partial<Record<Keyword, Declaration[]>>;
  properties: Declaration[];
  classes: Declaration[];
  nested: SheetRule[];
  complete: SheetRule[];
}

export interface Sheet {
  /** By event name, in lower case. */
  rules: Map<string, SheetRule[]>;
  /** The events that follow each event's end. */
  callbacks: Map<string, Declaration[]>;
  /** Gives an error its place in the file. */
  locate(error: unknown, where: Excerpt): unknown;
}

/** A broken file is not worth more messages than this. */
const MOST_PROBLEMS = 50;

const SUBJECT = { index: 0, total: 1 };

const changesClass = (name: string): boolean => name === '+.' || name === '-.';

/** Throws if a value that is known cannot be animated. */
export function checkValue(name: string, value: string): void {
  const effect: EffectDefinition = { kind: 'effect' };
  const keyword = spelled(name, TIMING);
  if (keyword) return void readPace({ ...effect, [keyword]: timingValue(keyword, value) })(SUBJECT);
  const sides = { from: {}, to: {} };
  addDeclaration(sides, name, value);
  readChanges({ ...effect, ...sides })(SUBJECT);
}

function checkDeclaration(name: string, text: string): void {
  if (changesClass(name)) return;
  if (spelled(name, COMMANDS)) {
    const pattern = /^loop$/i.test(name) ? /^(\d+|true|false|infinite)$/i : /^(true|false)$/i;
    if (!text.includes('@') && !pattern.test(text)) throw fault('badCommand', name);
  } else if (!text.includes('@')) checkValue(name, text);
  else {
    // The name can be checked now, and its code loaded. The value has to wait for a firing.
    try {
      checkValue(name, '0');
    } catch (error) {
      if ((error as { code?: string }).code === 'unknownProperty') throw error;
    }
  }
}

/** The selectors of a top-level head, each with its event. In `.a, .b:go` both take the last one's. */
function eventsOf(head: string): [selector: string, event: string][] {
  const parts = split(head, ',').map((part) => /^(.*\S)\s*:\s*([\p{L}\d_-]+)$/u.exec(part) ?? [part, part, '']);
  const last = parts.at(-1)![2];
  if (!last) throw fault('noEventName');
  // An event may share its name with a pseudo-class, as `open` does.
  const isEvent = (word: string): boolean =>
    word.toLowerCase() === last.toLowerCase() ||
    !(/^(triggeringElement)?$/i.test(word) || CSS.supports(`selector(:${word})`));
  return parts.map(([part, selector, event]) => (isEvent(event) ? [selector, event] : [part, last]));
}

/** Compiles a sheet, once all that it needs is there. A faulty declaration or rule is reported and left out. */
export function compileSheet(source: string, file: string, report: (error: unknown) => void): Sheet {
  const problems: unknown[] = [];
  const sheet = unlessWaiting(() => readSheet(source, file, problems));
  problems.forEach((problem) => report(problem));
  return sheet;
}

function readSheet(source: string, file: string, problems: unknown[]): Sheet {
  if (source.length > MAX_FILE_BYTES) throw fault('hugeFile');
  const text = source.replace(/\r\n?/g, '\n');
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const sheet: Sheet = {
    rules: new Map(),
    callbacks: new Map(),
    locate(error, { text: piece, offset }) {
      const line = lastAtMost(lineStarts, offset);
      return fault('inSheet', file, line + 1, offset - lineStarts[line] + 1, piece, error);
    },
  };
  const globals = new Map<string, string>();
  const complain: ComplainAt = (error, where) => {
    if (problems.length < MOST_PROBLEMS) problems.push(sheet.locate(error, where));
  };
  const each = <Item extends Excerpt | Block>(items: Item[], read: (item: Item) => void): void => {
    for (const item of items) {
      try {
        read(item);
      } catch (error) {
        complain(error, 'head' in item ? item.head : (item as Excerpt));
      }
    }
  };

  function nameAndValue(piece: Excerpt): [name: string, value: string] {
    const colon = piece.text.indexOf(':');
    if (colon < 1) throw fault('noColon');
    const name = clean(piece.text.slice(0, colon));
    const value = clean(piece.text.slice(colon + 1));
    if (!value) throw fault('noValue', name);
    return [name, withGlobals(value, globals)];
  }

  function declarationOf(where: Excerpt, check = checkDeclaration): Declaration {
    const [name, written] = nameAndValue(where);
    const value = toDynamic(written);
    check(name, value);
    return { name, value: dynamicText(value), where };
  }

  function selectorOf(written: string): string {
    const selector = withGlobals(clean(written), globals);
    select([], selector.replace(/@params[\w.]*/gi, '0'));
    return selector;
  }

  function ruleOf({ head, declarations, blocks }: Block, parent?: SheetRule): SheetRule {
    const rule: SheetRule = { where: head, keywords: {}, properties: [], classes: [], nested: [], complete: [] };
    for (const keyword of TIMING) rule.keywords[keyword] = parent?.keywords[keyword];
    each(declarations, (piece) => {
      const declaration = declarationOf(piece);
      const keyword = spelled(declaration.name, [...TIMING, ...COMMANDS]);
      if (keyword) rule.keywords[keyword] = [declaration, ...(rule.keywords[keyword] ?? []).slice(0, 8)];
      else rule[changesClass(declaration.name) ? 'classes' : 'properties'].push(declaration);
    });
    each(blocks, (block) => {
      if (/^complete *:?$/i.test(block.head.text)) rule.complete.push(ruleOf(block, rule));
      else rule.nested.push({ selector: selectorOf(block.head.text), ...ruleOf(block, rule) });
    });
    return rule;
  }

  function addCallbacks(event: string, { declarations }: Block): void {
    const check = (name: string): void => {
      if (!spelled(name, ['eventName'])) throw fault('unknown', 'name in a callback', name, ['eventName']);
    };
    each(declarations, (piece) => addTo(sheet.callbacks, event.toLowerCase(), declarationOf(piece, check)));
  }

  const root = parseSheet(text, complain);
  each(root.declarations, (piece) => {
    if (!piece.text.startsWith('@')) throw fault('outsideBlock');
    const [name, value] = nameAndValue(piece);
    globals.set(name.slice(1).toLowerCase(), value);
  });
  each(root.blocks, (block) => {
    const heads = eventsOf(clean(block.head.text).slice(0, 4001));
    if (heads.every(([, event]) => /^callback$/i.test(event)))
      return heads.forEach(([event]) => addCallbacks(words(event)[0], block));
    const byEvent = new Map<string, string[]>();
    for (const [selector, event] of heads) addTo(byEvent, event.toLowerCase(), selector);
    const selectors = [...byEvent].map(([event, parts]) => [event, selectorOf(parts.join(', '))]);
    const rule = ruleOf(block);
    for (const [event, selector] of selectors) addTo(sheet.rules, event, { ...rule, selector });
  });

  return sheet;
}
