import { withOrigin, type SheetDefinition } from '../src/core/definition/index.js';
import { Task } from '../src/core/playback/index.js';
import { attempt, type Problem, type Report } from '../src/core/problems/index.js';
import { announce, isA } from '../src/core/scene/index.js';
import { fireNamed } from '../src/core/triggers/index.js';
import { Download, fetchText } from '../src/features/files/index.js';
import { compileSheet, SheetPlayer, type Sheet } from '../src/features/sheets/index.js';

type Params = Record<string, unknown>;
type Callback = () => void;

/** A DOM event, or a library's wrapper around one. */
interface EventLike {
  /** It may also be a collection of elements, such as jQuery's. */
  target: EventTarget | ArrayLike<EventTarget> | null;
}

function isCollection(value: unknown): value is ArrayLike<EventTarget> {
  if (!value || typeof value !== 'object' || isA(value, Node) || !('length' in value)) return false;
  const items = Array.from(value as ArrayLike<unknown>);
  return items.length ? items.every((item) => isA(item, Element)) : !Array.isArray(value);
}

function isEvent(value: unknown): value is EventLike {
  const target = (value as EventLike | undefined)?.target;
  return value instanceof Event || isA(target, Element) || isCollection(target);
}

/** Loads Motor Style Sheets and fires their events from script. */
export class MotorCortex {
  readonly #definition: SheetDefinition = { kind: 'sheet' };
  readonly #sheets: Sheet[] = [];
  readonly #tasks: Task[] = [];
  #loaded?: AbortController;

  constructor() {
    withOrigin(this.#definition, { element: document.createElement('mc-sheet'), content: () => [] });
  }

  /** What is wrong in its sheets. Each is also logged, and sent to the document as `mc-error`. */
  get problems(): Problem[] {
    return this.#tasks.flatMap((task) => task.problems);
  }

  /** Loads one sheet or several. It never rejects: a failed load is a problem. */
  async loadMSS(paths: string | string[], callback?: Callback): Promise<void> {
    const loaded = (this.#loaded ??= this.#listen());
    const sheets = await Promise.all([paths].flat().map((path) => this.#load(path)));
    if (!loaded.signal.aborted) this.#sheets.push(...sheets.filter((sheet) => !!sheet));
    callback?.();
  }

  /** Fires an event. The promise resolves, and the callback is called, once all that follows from it has ended. */
  trigger(name: string, callback?: Callback): Promise<void>;
  trigger(name: string, eventOrParams: EventLike | Params, callback?: Callback): Promise<void>;
  trigger(name: string, event: EventLike | null | undefined, params: Params, callback?: Callback): Promise<void>;
  async trigger(name: string, ...rest: unknown[]): Promise<void> {
    const event = isEvent(rest[0]) ? (rest.shift() as EventLike) : undefined;
    const params = rest.find((arg) => arg && typeof arg === 'object') as Params | undefined;
    const target = event?.target ?? document;
    const sources = isCollection(target) && !(event instanceof Event) ? Array.from(target) : [target as EventTarget];
    await fireNamed(name, { source: sources[0] ?? document, sources, params, owner: this });
    (rest.find((arg) => typeof arg === 'function') as Callback | undefined)?.();
  }

  /** Forgets its sheets, and takes away all that they did. */
  unload(): void {
    this.#loaded?.abort();
    this.#loaded = undefined;
    this.#sheets.length = this.#tasks.length = 0;
  }

  #task(work: (report: Report) => void): Task {
    const task = new Task(work, (problem) => announce(document.documentElement, problem));
    this.#tasks.push(task);
    return task;
  }

  #listen(): AbortController {
    const loaded = new AbortController();
    const late = this.#task(() => {});
    const definition = this.#definition;
    new SheetPlayer({
      definition,
      sheets: this.#sheets,
      roots: () => [document],
      reportLate: (error) => late.add(error, definition),
      owner: this,
    }).listen(loaded.signal);
    return loaded;
  }

  async #load(path: string): Promise<Sheet | undefined> {
    const download = new Download(fetchText);
    const definition = this.#definition;
    let sheet: Sheet | undefined;
    const task = this.#task((report) => {
      sheet = attempt(report, definition, () =>
        compileSheet(download.read(path).text, path, (error) => report(error, definition)),
      );
    });
    task.invalidate();
    await task.settle();
    return sheet;
  }
}
