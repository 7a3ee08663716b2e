/** What the playground's buttons do. */
import { loadExamples, loadNames, type Example } from './catalogue.js';
import { copy } from './clipboard.js';
import type { Loss } from './cms/losses.js';
import { snippetOf } from './cms/snippet.js';
import type { PlaygroundEditor } from './editor/playground-editor.js';
import { isWholePage, markupIn, packedPageOf, pageOf, renderCommand, saveAs } from './files/documents.js';
import { thingFrom } from './files/things.js';
import { manyAttributeChanges } from './markup/changes.js';
import { addEffect } from './markup/effects.js';
import { closest, isClip, isCode, isOurs } from './markup/markup.js';
import { addThing, blankStage, type Thing } from './markup/scene.js';
import { effectOffer, saveOffer, stageOffer, thingOffer } from './pickers/offers.js';
import type { PlaygroundPicker } from './pickers/playground-picker.js';
import { easingTiles, exampleTiles, presetTiles } from './pickers/tiles.js';
import { linkTo, save } from './store.js';

export interface Desk {
  readonly editor: PlaygroundEditor;
  readonly picker: PlaygroundPicker;
  focusLayers(): void;
  /** Takes the place of all the work. */
  open(markup: string): void;
  say(text: string, losses?: Loss[]): void;
}

const EFFECT_HINT = 'Goes on the selected effect.';
const REPLACES = 'Takes the place of your markup. You can undo it.';

function askForFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.click();
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, () => resolve(input.files?.[0]));
  });
}

export class Actions {
  /** That of the file that was opened last, without its ending. */
  #name = 'animation';

  constructor(private readonly desk: Desk) {}

  /** Runs an action, and says so if it fails. */
  attempt(action: () => unknown): void {
    void (async () => action.call(this))().catch((error: Error) =>
      this.desk.say(`That did not work: ${error.message}`),
    );
  }

  offerStages(): Promise<void> {
    const tiles = stageOffer((width, height) =>
      this.#replace(blankStage(width, height), 'A blank stage. Add puts something on it.'),
    );
    return this.desk.picker.open({ title: 'New stage', hint: REPLACES, tiles });
  }

  async openFile(): Promise<void> {
    const file = await askForFile('.html, .htm, .json, .svg');
    if (!file) return;
    this.#replace(await markupIn(file), `Opened ${file.name}.`);
    this.#name = file.name.replace(/\.\w+$/, '');
  }

  async offerExamples(): Promise<void> {
    const tiles = exampleTiles(await loadExamples(), ({ title, markup }: Example) =>
      this.#replace(markup, `Opened “${title}”.`),
    );
    await this.desk.picker.open({ title: 'Examples', hint: REPLACES, tiles });
  }

  offerThings(): Promise<void> {
    const { editor, picker } = this.desk;
    const add = (thing: Thing): void => {
      picker.close();
      editor.apply(addThing(editor.markup, editor.selected, thing));
    };
    const addFile = async (accepted: string): Promise<void> => {
      picker.close();
      const file = await askForFile(accepted);
      if (file) add(await thingFrom(file, editor.markup));
    };
    const tiles = thingOffer(add, (accepted) => this.attempt(() => addFile(accepted)));
    return picker.open({ title: 'Add', hint: 'A file goes inside your markup. Nothing is uploaded.', tiles });
  }

  async offerEffects(): Promise<void> {
    const { editor, picker } = this.desk;
    const target = editor.selected!;
    const tiles = effectOffer((await loadNames()).presets, !!closest(target.parent, isClip), (values, occasion) => {
      picker.close();
      editor.apply(addEffect(editor.markup, target, values, occasion));
      // The button that opened the dialog is gone.
      this.desk.focusLayers();
    });
    await picker.open({ title: 'Add effect', hint: 'You can change all of it afterwards.', tiles });
  }

  async offerPresets(): Promise<void> {
    const names = (await loadNames()).presets.flatMap(({ name, isPlain }) => (isPlain ? name : []));
    const tiles = presetTiles(names, (name) => this.#useOnEffect('preset', name));
    await this.desk.picker.open({ title: 'Presets', hint: EFFECT_HINT, tiles });
  }

  offerEasings(): Promise<void> {
    return this.desk.picker.open({
      title: 'Easings',
      hint: EFFECT_HINT,
      tiles: easingTiles((name) => this.#useOnEffect('easing', name)),
    });
  }

  offerSaving(): Promise<void> {
    const { editor, picker } = this.desk;
    const { text } = editor.markup;
    const file = `${this.#name}.html`;
    const command = renderCommand(this.#name, text);
    const done = (work: () => unknown, words: string) => (): void =>
      this.attempt(async () => {
        await work();
        picker.close();
        this.desk.say(words);
      });
    const tiles = saveOffer({
      command,
      savePage: done(() => saveAs(file, pageOf(text)), `The page is saved as ${file}.`),
      saveClip: isWholePage(text) ? undefined : done(() => saveAs(file, text), `The clip file is saved as ${file}.`),
      copyCommand: done(() => copy(command!), 'The command is copied.'),
    });
    return picker.open({ title: 'Save', hint: 'Open reads either file again.', tiles });
  }

  async copyLink(): Promise<void> {
    const link = linkTo(this.desk.editor.markup.text);
    if (!link) throw new Error('the files in your markup are too large for a link. Use Save.');
    await copy(link);
    this.desk.say('The link is copied.');
  }

  async copySnippet(): Promise<void> {
    const { text, losses } = snippetOf(this.desk.editor.markup.text);
    await copy(text);
    this.desk.say(`The snippet is copied${losses.length ? ', with the losses listed below' : ''}.`, losses);
  }

  async download(): Promise<void> {
    this.desk.say('Packing the page…');
    saveAs('animation.html', await packedPageOf(this.desk.editor.markup.text));
    this.desk.say('The page is saved as animation.html.');
  }

  #replace(markup: string, words: string): void {
    this.desk.picker.close();
    save(this.desk.editor.markup.text);
    save(markup, 'pushState');
    this.desk.open(markup);
    this.#name = 'animation';
    this.desk.say(`${words} Undo brings your work back.`);
  }

  /** With an element selected, a preset is a new effect on it. Otherwise it goes on the nearest effect before the cursor. */
  #useOnEffect(attribute: 'preset' | 'easing', name: string): void {
    const { editor, picker } = this.desk;
    const { markup, selected } = editor;
    picker.close();
    if (attribute === 'preset' && selected && !isOurs(selected) && !isCode(selected))
      return editor.apply(addEffect(markup, selected, { preset: name }));
    const effects = markup.tags.filter((tag) => tag.name === 'mc-effect');
    const effect = effects.findLast(({ from }) => from < editor.cursor) ?? effects[0];
    if (!effect) return this.desk.say('Select something, and press Add effect first.');
    // One preset's options mean nothing to another.
    const isOther = attribute === 'preset' && ![undefined, name].includes(markup.get(effect, 'preset'));
    editor.apply({
      changes: manyAttributeChanges(markup, effect, { [attribute]: name, ...(isOther && { options: undefined }) }),
      replays: true,
    });
    this.desk.say(`Line ${markup.lineOf(effect)} now has ${name}.`);
  }
}
