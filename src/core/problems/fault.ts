import type { Definition } from '../definition/index.js';
import type { Codes } from './codes.js';

/**
 * Something that the author got wrong. Whoever catches it skips the faulty part and reports it.
 * Its words are looked up by its code, unless a feature gives its own.
 */
export class Fault extends Error {
  /** The definition's key that holds the bad value. */
  key?: string;

  constructor(
    readonly code: string,
    readonly args: unknown[],
    readonly words?: Message,
  ) {
    super(code);
  }

  /** Blames `key`, unless the fault already knows its place. */
  in(key: string): this {
    this.key ??= key;
    return this;
  }
}

export function fault<Code extends keyof Codes>(code: Code, ...args: Codes[Code]): Fault {
  return new Fault(code, args);
}

/** Gives the cause, then the fix. An error among its arguments comes as that error's own message. */
export type Message = (...args: never[]) => string;

/** A `fault` that knows a feature's own messages as well as the core's codes. */
export function faultsWith<Own extends Record<string, Message>>(
  messages: Own,
): typeof fault & (<Code extends keyof Own>(code: Code, ...args: Parameters<Own[Code]>) => Fault) {
  return (code: PropertyKey, ...args: unknown[]) => new Fault(code as string, args, messages[code as string]);
}

/** Takes whatever was thrown while a definition was read. */
export type Report = (error: unknown, definition: Definition) => void;

/** The same, for code that already knows whose problems they are. */
export type Complain = (error: unknown) => void;

/** Runs `read`, blaming `key` for any fault in it. */
export function blame<T>(key: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? error.in(key) : error;
  }
}

/** Runs `work`, and reports whatever it throws. */
export function attempt<T>(report: Report, definition: Definition, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    report(error, definition);
  }
}

/** The entry of `names` that `word` spells, whatever its case and hyphens. */
export function spelled<Name extends string>(word: string, names: readonly Name[]): Name | undefined {
  const wanted = squash(word);
  return names.find((name) => squash(name) === wanted);
}

/** As `spelled`, but a word that is none of the names is a fault. */
export function oneOf<Name extends string>(word: string, names: readonly Name[], kind: string): Name {
  const found = spelled(word, names);
  if (found) return found;
  throw fault('unknown', kind, word, names);
}

/** A name without its case and separators: `ease-out-back` and `easeOutBack` squash alike. */
export function squash(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}
