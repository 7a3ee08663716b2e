import { isolateHistory, redo, undo } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, type TransactionSpec } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import { basicSetup, EditorView } from 'codemirror';
import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { loadNames } from '../catalogue.js';
import { LightElement } from '../light-element.js';
import type { Edit } from '../markup/changes.js';
import { Markup, outlineOf, type Tag } from '../markup/markup.js';
import type { Problem } from '../messages.js';
import { embeddedFiles } from './embedded-files.js';
import { following } from './following.js';
import { hangingIndent } from './hanging-indent.js';
import { language } from './language.js';
import { look } from './look.js';

export interface MarkupChange {
  /** An edit that is not typed, nor made by a bar, either has the preview `replay` or has it `stay` at its time. */
  cause: 'typing' | 'bar' | 'replay' | 'stay';
  /** Whether each tag still has its number. */
  keepsTags: boolean;
}

interface ListedProblem extends Diagnostic {
  line: number;
}

const causeOf = Annotation.define<MarkupChange['cause']>();

const replacing = ({ doc }: EditorState, insert: string): TransactionSpec => ({
  changes: { from: 0, to: doc.length, insert },
  selection: { anchor: 0 },
  annotations: [causeOf.of('stay'), isolateHistory.of('full')],
});

function placeOf(tag: Tag | undefined, attribute?: string): { from: number; to: number } {
  if (!tag) return { from: 0, to: 0 };
  return tag.attributes.find(({ name }) => name === attribute) ?? { from: tag.from, to: tag.nameEnd };
}

/**
 * The text, and the list of its problems.
 *
 * @fires {CustomEvent<MarkupChange>} markup-change
 * @fires selection-change - The text has changed, or the cursor is in another tag.
 * @fires code-wanted
 */
export class PlaygroundEditor extends LightElement {
  static override properties: PropertyDeclarations = {
    initial: { attribute: false },
    earlier: { attribute: false },
    problems: { state: true },
  };

  /** The text to start with. */
  declare initial: string;
  /** The text that Undo leads back to from there, if any. */
  declare earlier?: string;
  declare private problems: ListedProblem[];
  /** The text as it is now. */
  markup!: Markup;
  /** The tag at the cursor. */
  selected?: Tag;
  #view!: EditorView;

  constructor() {
    super();
    this.problems = [];
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  /** Replaces all the text, as one step of the undo history. */
  replace(markup: string): void {
    this.#view.dispatch(replacing(this.#view.state, markup));
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** Each edit is one step of the undo history, with what the selectors need after it. */
  apply({ changes: all, selects, replays }: Edit, cause: MarkupChange['cause'] = replays ? 'replay' : 'stay'): void {
    const changes = this.#view.state.changes(all);
    const [{ from = 0, insert = '' } = {}, name] = selects ?? [];
    const anchor = changes.mapPos(from, -1) + insert.indexOf(`<${name}`) + 1;
    const annotations = [causeOf.of(cause), isolateHistory.of('full')];
    const edit = { changes, annotations, ...(selects && { selection: { anchor } }) };
    if (all.length) this.#view.dispatch(edit, ...following(this.#view.state, this.markup, all));
    if (selects) this.#reveal();
  }

  select(tag?: Tag): void {
    if (!tag || tag === this.selected) return;
    this.#view.dispatch({ selection: { anchor: tag.from + 1 } });
    this.#reveal();
  }

  undo(): void {
    undo(this.#view);
  }

  redo(): void {
    redo(this.#view);
  }

  showProblems(problems: Problem[]): void {
    const { state } = this.#view;
    const { tags } = this.markup;
    this.problems = problems.map(({ tagIndex, attribute, message }) => {
      const { from, to } = placeOf(tags[tagIndex], attribute);
      return { from, to, message, severity: 'error', line: state.doc.lineAt(from).number };
    });
    this.#view.dispatch(setDiagnostics(state, this.problems));
  }

  /** Scrolls the text to the cursor, and leaves the page where it is. */
  #reveal(): void {
    const { scrollDOM } = this.#view;
    const { top, bottom } = this.#view.lineBlockAt(this.cursor);
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }

  #onUpdate({ docChanged, transactions, state }: ViewUpdate): void {
    const before = this.markup;
    const selected = this.selected;
    if (docChanged) this.markup = new Markup(state);
    this.selected = this.markup.tagAt(this.cursor);
    if (docChanged) {
      const change = transactions.find((transaction) => transaction.docChanged)!;
      const cause =
        change.annotation(causeOf) ?? (change.isUserEvent('undo') || change.isUserEvent('redo') ? 'stay' : 'typing');
      this.tell<MarkupChange>('markup-change', { cause, keepsTags: outlineOf(before) === outlineOf(this.markup) });
    }
    if (docChanged || selected !== this.selected) this.tell('selection-change');
  }

  async #goTo({ from, to }: Diagnostic): Promise<void> {
    this.tell('code-wanted');
    // The text must be unfolded before it can take the focus.
    await Promise.resolve();
    const { length } = this.#view.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    this.#view.dispatch({ selection, scrollIntoView: true });
    this.#view.focus();
  }

  protected override firstUpdated(): void {
    const completions = new Compartment();
    const state = EditorState.create({
      doc: this.earlier ?? this.initial,
      extensions: [
        basicSetup,
        completions.of(language([])),
        look,
        hangingIndent,
        embeddedFiles,
        EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
      ],
    });
    this.#view = new EditorView({
      parent: this.querySelector('.text')!,
      state: this.earlier === undefined ? state : state.update(replacing(state, this.initial)).state,
    });
    this.markup = new Markup(this.#view.state);
    this.tell('selection-change');
    loadNames().then(
      ({ presets }) =>
        this.#view.dispatch({ effects: completions.reconfigure(language(presets.map(({ name }) => name))) }),
      // Without the list, only the names of presets go uncompleted.
      () => undefined,
    );
  }

  protected override render(): TemplateResult {
    return html`<div class="text"></div>
      <div id="problems" aria-live="polite">
        ${this.problems.map(
          (problem) =>
            html`<button @click=${() => this.#goTo(problem)}>Line ${problem.line}: ${problem.message}</button>`,
        )}
      </div>`;
  }
}
