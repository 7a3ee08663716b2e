import {
  MAX_EVENT_CHAIN,
  originOf,
  withOrigin,
  type ClipDefinition,
  type EffectDefinition,
  type SheetDefinition,
} from '../../core/definition/index.js';
import type { Clip } from '../../core/playback/index.js';
import { Fault, once } from '../../core/problems/index.js';
import { isA, permitted, prefersReducedMotion, select, watchReducedMotion } from '../../core/scene/index.js';
import { ANY_NAME, fireNamed, mayRepeat, namedEvents, type Firing } from '../../core/triggers/index.js';
import { isOn, words, type Subject } from '../../core/values/index.js';
import { checkValue, TIMING, type Declaration, type Keyword, type Sheet, type SheetRule } from './compile.js';
import { addDeclaration } from './declarations.js';
import { fault } from './messages.js';
import type { Excerpt } from './parse.js';
import { enqueue, lastAnimations, run, stop, timesStopped, type QueueOwner } from './queue.js';
import { timingValue } from './values.js';

interface SheetHost {
  definition: SheetDefinition;
  sheets: Sheet[];
  roots(): ParentNode[];
  clip?(): Clip;
  reportLate(error: unknown): void;
  /** Set for a script object, which hears no event that another such object fired. */
  owner?: object;
}

/** What one sheet does about one firing. */
interface Answer {
  sheet: Sheet;
  firing: Firing;
  tookTime: boolean;
  wasStopped: boolean;
}

/** The element that the page is being scrolled to. Stopping it stops the page. */
let scrolledTo: Element | undefined;

const DEFAULTS = { duration: 300, easing: 'swing' };

const TRANSFORM_WARNINGS = new Set(['inlineTransform', 'scaledToNothing']);
const MISSING_VALUES = new Set(['unknownParam', 'noAttribute']);

const isAmong = (error: unknown, codes: Set<string>): boolean => error instanceof Fault && codes.has(error.code);

/** Plays the rules of some sheets when their events are fired. */
export class SheetPlayer {
  readonly #queueOwner: QueueOwner;
  readonly #report: (error: unknown) => void;
  #signal?: AbortSignal;

  constructor(private readonly host: SheetHost) {
    const report = once(host.reportLate);
    this.#report = (error) => report(error, host.definition);
    this.#queueOwner = {
      pool: new Set(),
      element: originOf(host.definition).element,
      report: (error) => {
        if (!isAmong(error, TRANSFORM_WARNINGS)) this.#report(error);
      },
      skips: () => !!this.#signal?.aborted || (host.clip?.().reducesMotion ?? prefersReducedMotion()),
    };
  }

  /**
   * When `signal` aborts, all that the sheets did is taken away.
   * @param missed The events that came while the sheets were loading.
   */
  listen(signal: AbortSignal, missed: Event[] = []): void {
    const { pool, skips } = this.#queueOwner;
    this.#signal = signal;
    const hear = ({ detail: firing }: CustomEvent<Firing>): void => {
      if (!firing.owner || !this.host.owner || firing.owner === this.host.owner) firing.work.push(this.#answer(firing));
    };
    namedEvents.addEventListener(ANY_NAME, hear as EventListener, { signal });
    queueMicrotask(() => signal.aborted || missed.forEach(hear as EventListener));
    watchReducedMotion(
      () => pool.forEach((reaction) => skips() && !reaction.playback.paused && reaction.skip()),
      signal,
    );
    signal.addEventListener('abort', () => pool.forEach((reaction) => reaction.dispose()));
  }

  async #answer(firing: Firing): Promise<void> {
    const answers = this.host.sheets.map((sheet): Answer => ({ sheet, firing, tookTime: false, wasStopped: false }));
    await Promise.all(
      answers.flatMap((answer) =>
        (answer.sheet.rules.get(firing.name) ?? []).map((rule) => this.#play(rule, this.host.roots(), answer)),
      ),
    );
    if (this.#signal?.aborted || answers.some(({ wasStopped }) => wasStopped)) return;
    const cascade = answers.some(({ tookTime }) => tookTime) ? undefined : firing.cascade;
    const { source, sources, params } = firing;
    const next = answers.flatMap((answer) =>
      (answer.sheet.callbacks.get(firing.name) ?? []).flatMap((declaration) =>
        words(this.#valueOf(declaration, this.#subject(answer), answer)).map((name) =>
          this.#attempt(answer, declaration.where, () =>
            fireNamed(name, { source, sources, params, owner: this.host.owner }, cascade),
          ),
        ),
      ),
    );
    await Promise.all(next);
  }

  /** Plays a rule, with what is nested in it and what follows it, as often as it loops. */
  async #play(rule: SheetRule, parents: ParentNode[], answer: Answer): Promise<void> {
    const { selector } = rule;
    let elements = selector
      ? (this.#attempt(answer, rule.where, () => select(parents, selector, this.#subject(answer).item)) ?? [])
      : (parents as Element[]);
    const loop = this.#keyword(rule, 'loop', this.#subject(answer, elements), answer) ?? '';
    const loops = /^(true|infinite)$/i.test(loop) ? Infinity : Number(loop) || 1;

    for (let round = 0, instant = 0; round < loops && elements.length && !this.#signal?.aborted; round++) {
      const pass = { ...answer, tookTime: false };
      elements = await this.#playOnce(rule, elements, pass);
      answer.tookTime ||= pass.tookTime;
      answer.wasStopped ||= pass.wasStopped;
      instant = pass.tookTime ? 0 : instant + 1;
      // Under reduced motion every round takes no time, and one is enough.
      if (instant && this.#queueOwner.skips()) return;
      if (instant > MAX_EVENT_CHAIN || (instant && round + 1 < loops && !mayRepeat()))
        return this.#report(answer.sheet.locate(fault('endlessLoop'), rule.where));
    }
  }

  /** Resolves with the elements that were not stopped on the way. */
  async #playOnce(rule: SheetRule, elements: Element[], answer: Answer): Promise<Element[]> {
    const subjects = elements.map((_, index) => this.#subject(answer, elements, index));
    const says = (keyword: Keyword): boolean => isOn(this.#keyword(rule, keyword, subjects[0], answer));
    const stops = says('stop');
    if (stops)
      stop(
        [
          ...permitted(originOf(this.host.definition).element, elements),
          ...(elements.includes(scrolledTo!) ? [document.scrollingElement!] : []),
        ],
        this.#queueOwner,
      );
    const before = new Map(elements.map((element) => [element, timesStopped(element)]));
    const remaining = (): Element[] =>
      elements.filter((element) => element.isConnected && timesStopped(element) === before.get(element));

    const own: Promise<boolean>[] = [];
    if (!stops) {
      this.#changeClasses(rule, subjects, answer);
      const reverses = says('reverse');
      if (reverses || rule.properties.length)
        own.push(
          enqueue(elements, (_, index) => this.#effectOf(rule, subjects[index], reverses, answer), this.#queueOwner),
        );
      if (says('scroll')) own.push(this.#scrollTo(elements[0], this.#timingOf(rule, subjects[0], answer)));
    }
    const inside = { ...answer, tookTime: false, wasStopped: false };
    const nested = Promise.all(stops ? [] : rule.nested.map((inner) => this.#play(inner, elements, inside))).then(
      () => {
        answer.tookTime ||= inside.tookTime;
        answer.wasStopped ||= inside.wasStopped;
      },
    );
    // A block with no animation of its own is complete when its nested rules are, and stopped when they are.
    if (own.length) {
      if ((await Promise.all(own)).includes(true)) answer.tookTime = true;
    } else if (rule.nested.length) {
      await nested;
      if (inside.wasStopped) return [];
    }
    await Promise.all([nested, ...rule.complete.map((next) => this.#play(next, remaining(), answer))]);
    // The rule's own `complete` may have stopped them.
    if (!remaining().length && !rule.complete.some(({ keywords }) => keywords.stop)) answer.wasStopped = true;
    return remaining();
  }

  #changeClasses({ classes }: SheetRule, subjects: Subject[], answer: Answer): void {
    if (!classes.length) return;
    const effects = subjects.map((subject): [Element, EffectDefinition] => {
      const names = (sign: string): string =>
        classes
          .map((declaration) => (declaration.name[0] === sign && this.#valueOf(declaration, subject, answer)) || '')
          .join(' ');
      return [subject.target!, { kind: 'effect', duration: 0, addClass: names('+'), removeClass: names('-') }];
    });
    run(effects, this.#queueOwner);
  }

  #scrollTo(element: Element, timing: Partial<EffectDefinition>): Promise<boolean> {
    const page = document.scrollingElement!;
    const effect = (): EffectDefinition => {
      const top = Math.min(page.scrollTop + element.getBoundingClientRect().top, page.scrollHeight - page.clientHeight);
      return { ...DEFAULTS, ...timing, kind: 'effect', from: { scrollTop: page.scrollTop }, to: { scrollTop: top } };
    };
    scrolledTo = element;
    return enqueue([page], () => effect, this.#queueOwner).finally(() => {
      if (scrolledTo === element) scrolledTo = undefined;
    });
  }

  /** Values are worked out at the firing. What depends on the element's look waits for its turn. */
  #effectOf(rule: SheetRule, subject: Subject, reverses: boolean, answer: Answer): () => EffectDefinition {
    const timing = this.#timingOf(rule, subject, answer);
    const values = rule.properties.map((declaration) => [
      declaration.name,
      this.#valueOf(declaration, subject, answer, true),
    ]);
    return () => {
      const last = reverses ? lastAnimations.get(subject.target!) : undefined;
      const sides = { from: {}, to: { ...(last?.to as Record<string, string>) } };
      if (this.#signal?.aborted) return { kind: 'effect', duration: 0 };
      for (const [name, value] of values) if (value) addDeclaration(sides, name!, value, subject.target);
      return { ...DEFAULTS, ...last, ...timing, kind: 'effect', ...sides };
    };
  }

  #timingOf(rule: SheetRule, subject: Subject, answer: Answer): Partial<EffectDefinition> {
    return Object.fromEntries(
      TIMING.map((key) => [key, timingValue(key, this.#keyword(rule, key, subject, answer, true) ?? '')]).filter(
        ([, value]) => value,
      ),
    );
  }

  #keyword(
    { keywords }: SheetRule,
    keyword: Keyword,
    subject: Subject,
    answer: Answer,
    checks = false,
  ): string | undefined {
    for (const declaration of keywords[keyword] ?? []) {
      const value = this.#valueOf(declaration, subject, answer, checks);
      if (value) return value;
    }
  }

  #valueOf({ name, value, where }: Declaration, subject: Subject, answer: Answer, checks = false): string | undefined {
    return this.#attempt(answer, where, () => {
      const text = value(subject);
      if (checks && where.text.includes('@')) checkValue(name, text);
      return text;
    });
  }

  /** A missing parameter or attribute skips its declaration, and is no mistake. */
  #attempt<Result>({ sheet }: Answer, where: Excerpt, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!isAmong(error, MISSING_VALUES)) this.#report(sheet.locate(error, where));
    }
  }

  /** Each subject has a definition of its own, so that each draws its own random numbers. */
  #subject({ firing: { params, source, sources = [source] } }: Answer, elements: Element[] = [], index = 0): Subject {
    const definition: ClipDefinition = { kind: 'clip', params, seed: Math.random(), children: [] };
    withOrigin(definition, {
      element: this.#queueOwner.element,
      content: this.host.roots,
      triggering: sources.filter((node) => isA(node, Element)),
    });
    return { target: elements[index], index, total: elements.length, item: { definition } };
  }
}
