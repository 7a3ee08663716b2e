import {
  MAX_NESTING,
  MAX_PAIRS,
  originOf,
  type ClipDefinition,
  type Definition,
  type TimedDefinition,
} from '../definition/index.js';
import { blame, fault, type Report } from '../problems/index.js';
import {
  ancestors,
  CLOAK,
  guardOf,
  openAccount,
  permitted,
  picksNeighbour,
  sceneHosts,
  select,
  uncloak,
  withoutPseudoElements,
  type Survey,
} from '../scene/index.js';
import { clean, isOn, type Subject } from '../values/index.js';
import { setsAnything, type Changes } from './changes.js';
import { rulesOf, type GroupRules } from './group-kinds.js';
import { readOuterPace, readPace, type Pace } from './pace.js';
import { readEffect, type Reader } from './readers.js';

/** An effect, group or clip in its place among its siblings. */
export interface Item {
  definition: TimedDefinition;
  rules: GroupRules;
  parent?: Run;
  previous?: Item;
  /** One for each target. A faulty item has none. */
  runs: Run[];
}

/** An item as it runs for one target. */
export interface Run {
  item: Item;
  subject: Subject;
  pace: Pace;
  changes?: Changes;
  children: Item[];
}

/** Where selectors look, and the match of the enclosing group, if any. */
interface Enclosure {
  roots: ParentNode[];
  match?: Subject;
  selector?: string;
  depth: number;
}

/** What each selector has picked, by its first root. */
export type Picks = Map<Definition, Map<ParentNode, Element[]>>;

/**
 * Applies a clip's definition to the page: finds every item's targets and reads its values for each.
 * @param picks If given, it keeps to the targets in there, and adds those that it has to look for.
 */
export function expand(clip: ClipDefinition, survey: Survey, report: Report, picks?: Picks): Item {
  // The children of a group run once for each match, but their text is compiled only once.
  const readers = new Map<TimedDefinition, Reader>();
  /** Whether each selector that was tried matched anywhere. */
  const matched = new Map<TimedDefinition, boolean>();
  const { element, triggering } = originOf(clip);
  const account = sceneHosts.has(element) ? openAccount(element, 'pairs') : undefined;
  const mostPairs = account?.left('pairs') ?? MAX_PAIRS;
  const searches = new Map<ParentNode[], Map<string, Element[]>>();
  const useLayout = (): void => void (survey.measured = true);
  const sources = new Set<Node | undefined>(triggering);
  let pairs = 0;

  function readerOf(definition: TimedDefinition, { roots, selector = '' }: Enclosure): Reader {
    let reader = readers.get(definition);
    if (reader) return reader;
    if (definition.kind === 'effect') {
      reader = readEffect(definition, { survey, report, selector: selectorOf(definition) || selector, roots });
    } else {
      reader = { pace: definition === clip ? readOuterPace(clip, report) : readPace(definition) };
    }
    readers.set(definition, reader);
    return reader;
  }

  function pick(item: Item, selector: string, roots: ParentNode[]): Element[] {
    const search = (): Element[] => select(roots, selector, item);
    const known = searches.get(roots) ?? new Map<string, Element[]>();
    const picked = picks?.get(item.definition) ?? new Map<ParentNode, Element[]>();
    // Targets that are to be kept need no watching.
    const find = (): Element[] => blame('selector', picks ? search : () => survey.find(search));
    const targets = picked.get(roots[0]) ?? known.get(selector) ?? find();
    picks?.set(item.definition, picked.set(roots[0], targets));
    searches.set(roots, known.set(selector, targets));
    return targets;
  }

  /** Where a group runs for sources inside one another, each target goes with the nearest. */
  function withoutInnerSources(targets: Element[], match?: Subject): Element[] {
    if (sources.size < 2 || !sources.has(match?.target)) return targets;
    return targets.filter(
      (target) =>
        [target, ...ancestors(target)].find((node) => sources.has(node)) === match!.target ||
        !match!.target!.contains(target),
    );
  }

  function subjectsOf(item: Item, { roots, match }: Enclosure): Subject[] {
    const { definition } = item;
    const selector = selectorOf(definition);
    if (!selector && match && definition.kind !== 'clip') return [match];
    if (match && !match.target && picksNeighbour(selector)) return [match];
    let targets: Element[] = [];
    if (selector) targets = withoutInnerSources(pick(item, selector, roots), match);
    else if (definition.kind === 'effect')
      targets = triggering?.[0] ? triggering : (survey.find(originOf(definition).content) as Element[]);
    if (roots.length && (selector || definition.kind === 'effect'))
      matched.set(definition, matched.get(definition) || !!targets.length);
    return targets.length
      ? targets.map((target, index) => ({ target, index, total: targets.length }))
      : [{ index: 0, total: 1 }];
  }

  function enclosureInside(definition: TimedDefinition, subject: Subject, outer: Enclosure): Enclosure {
    const depth = outer.depth + 1;
    if (definition.kind === 'clip') {
      const roots = blame('scope', () => survey.find(originOf(definition).content));
      matched.set(definition, !!roots.length);
      return { roots, depth };
    }
    if (!selectorOf(definition)) return { ...outer, depth };
    const { target } = subject;
    // With one match, there is no next one to hand over to. The children keep their time, and move nothing.
    if (subject.total === 1 && 'children' in definition && definition.children.some(handsOver))
      return { roots: [], match: { ...subject, target: undefined }, selector: selectorOf(definition), depth };
    const isOpen = target && (!sceneHosts.has(target) || outer.roots.includes(target));
    return { roots: isOpen ? [target] : [], match: subject, selector: selectorOf(definition), depth };
  }

  function addRun(item: Item, subject: Subject, enclosure: Enclosure): void {
    const { definition } = item;
    const { pace, changes } = readerOf(definition, enclosure);
    const run: Run = { item, subject, pace: pace(subject), changes: changes?.(subject), children: [] };
    if (definition.kind !== 'effect') {
      const inside = enclosureInside(definition, subject, enclosure);
      for (const child of definition.children) run.children.push(expandItem(child, inside, run));
    }
    item.runs.push(run);
  }

  function expandItem(definition: TimedDefinition, enclosure: Enclosure, parent?: Run): Item {
    const item: Item = { definition, rules: rulesOf(definition), parent, previous: parent?.children.at(-1), runs: [] };

    // Past the limit, one report stands for all that follows.
    if (pairs > mostPairs) return item;
    const faults: unknown[] = [];
    try {
      if (enclosure.depth > MAX_NESTING) throw fault('tooDeep');
      const { subjects: refine } = readerOf(definition, enclosure);
      const picked = touchable(definition, subjectsOf(item, enclosure), faults);
      // The cloak would pass for a target's own opacity, and the first frame is about to take its place.
      const cloaked = picked.flatMap(({ target }) => (target?.hasAttribute(CLOAK) ? target : []));
      if (cloaked.length) permitted(element, cloaked).forEach(uncloak);
      const subjects = refine?.(picked) ?? picked;
      if (definition.kind === 'effect' || !definition.children.length) pairs += subjects.length;
      if (pairs > mostPairs) {
        throw fault('tooManyPairs');
      }

      const peers = { all: subjects, useLayout };
      for (const subject of subjects) {
        try {
          if (pairs <= mostPairs) addRun(item, { ...subject, item, peers, roots: enclosure.roots }, enclosure);
        } catch (error) {
          // A dynamic value can be wrong for one target and right for the rest.
          faults.push(error);
        }
      }
    } catch (error) {
      faults.push(error);
    }
    if (faults.length) report(faults[0], definition);
    return item;
  }

  const root = expandItem(clip, { roots: [], depth: 0 });
  for (const [definition, found] of matched) {
    if (!found) report(fault('noMatch', definition).in(definition.kind === 'clip' ? 'scope' : 'selector'), definition);
  }
  const effects = [...matched.keys()].filter(({ kind }) => kind === 'effect');
  // Beside other effects, one that sets nothing is a pause.
  if (isOn(clip.autoplay) && effects.length === readers.size - 1 && !effects.some(setsAnything))
    for (const effect of effects) if (selectorOf(effect)) report(fault('setsNothing'), effect);
  if (pairs <= mostPairs) account?.spend({ pairs });
  return pairs > mostPairs ? { ...root, runs: [] } : root;
}

const handsOver = (definition: TimedDefinition): boolean => picksNeighbour(selectorOf(definition));

/** The subjects whose targets an effect may touch. Why it may not touch the others is added to `faults`. */
function touchable(definition: TimedDefinition, subjects: Subject[], faults: unknown[]): Subject[] {
  if (definition.kind !== 'effect') return subjects;
  const objectionTo = guardOf(originOf(definition).element);
  const allowed = subjects.filter(({ target }) => {
    const objection = target && objectionTo(target);
    if (objection) faults.push(objection);
    return !objection;
  });
  return allowed.length ? allowed : [{ index: 0, total: 1 }];
}

/** An effect on a pseudo-element picks the element that has it. */
export function selectorOf(definition: TimedDefinition): string {
  const selector = definition.kind === 'clip' ? '' : clean(definition.selector ?? '');
  return definition.kind === 'effect' ? withoutPseudoElements(selector) : selector;
}
