import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { basicSetup, EditorView } from 'codemirror';
import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { loadNames } from '../catalogue.js';
import { LightElement } from '../light-element.js';
import type { BarEdit, Problem } from '../messages.js';
import { hangingIndent } from './hanging-indent.js';
import { language } from './language.js';
import { look } from './look.js';
import { annotated, attributeChange, tagsIn, type Tag } from './tags.js';

export interface MarkupChange {
  isByBar: boolean;
}

interface ListedProblem extends Diagnostic {
  line: number;
}

const BAR_EVENT = 'input.bar';

function placeOf(tag: Tag | undefined, attribute?: string): { from: number; to: number } {
  if (!tag) return { from: 0, to: 0 };
  return tag.attributes.find(({ name }) => name === attribute) ?? { from: tag.from, to: tag.nameEnd };
}

/**
 * The text, and the list of its problems.
 *
 * @fires {CustomEvent<MarkupChange>} markup-change
 */
export class PlaygroundEditor extends LightElement {
  static override properties: PropertyDeclarations = { initial: { attribute: false }, problems: { state: true } };

  /** The text to start with. */
  declare initial: string;
  declare private problems: ListedProblem[];
  #view!: EditorView;

  constructor() {
    super();
    this.problems = [];
  }

  get markup(): string {
    return this.#view.state.doc.toString();
  }

  get annotatedMarkup(): string {
    return annotated(this.#view.state);
  }

  /** Replaces all the text, as one step of the undo history. */
  replace(markup: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert: markup };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, userEvent: 'input.replace' });
    this.#view.scrollDOM.scrollTop = 0;
  }

  applyBarEdit({ tagIndex, attribute, value }: BarEdit): void {
    const tag = tagsIn(this.#view.state)[tagIndex];
    if (tag) this.#view.dispatch({ changes: attributeChange(tag, attribute, value), userEvent: BAR_EVENT });
  }

  /** Sets an attribute of the effect at the cursor, and returns its line, if there is an effect. */
  setOnEffect(attribute: string, value: string): number | undefined {
    const { state } = this.#view;
    const effects = tagsIn(state).filter(({ name }) => name === 'mc-effect');
    const effect = effects.findLast(({ from }) => from <= state.selection.main.head) ?? effects[0];
    if (!effect) return undefined;
    this.#view.dispatch({ changes: attributeChange(effect, attribute, value), userEvent: 'input.pick' });
    return state.doc.lineAt(effect.from).number;
  }

  showProblems(problems: Problem[]): void {
    const { state } = this.#view;
    const tags = tagsIn(state);
    this.problems = problems.map(({ tagIndex, attribute, message }) => {
      const { from, to } = placeOf(tags[tagIndex], attribute);
      return { from, to, message, severity: 'error', line: state.doc.lineAt(from).number };
    });
    this.#view.dispatch(setDiagnostics(state, this.problems));
  }

  #select({ from, to }: Diagnostic): void {
    const { length } = this.#view.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    this.#view.dispatch({ selection, scrollIntoView: true });
    this.#view.focus();
  }

  protected override firstUpdated(): void {
    const completions = new Compartment();
    this.#view = new EditorView({
      parent: this.querySelector('.text')!,
      doc: this.initial,
      extensions: [
        basicSetup,
        completions.of(language([])),
        look,
        hangingIndent,
        EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          const isByBar = transactions.every((transaction) => transaction.isUserEvent(BAR_EVENT));
          if (docChanged) this.tell<MarkupChange>('markup-change', { isByBar });
        }),
      ],
    });
    loadNames().then(
      ({ presets }) => this.#view.dispatch({ effects: completions.reconfigure(language(presets)) }),
      // Without the list, only the names of presets go uncompleted.
      () => undefined,
    );
  }

  protected override render(): TemplateResult {
    return html`<div class="text"></div>
      <div id="problems" aria-live="polite">
        ${this.problems.map(
          (problem) =>
            html`<button @click=${() => this.#select(problem)}>Line ${problem.line}: ${problem.message}</button>`,
        )}
      </div>`;
  }
}
