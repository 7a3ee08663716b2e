/** The dialogs of the editor's own buttons. */
import { html, type TemplateResult } from 'lit';
import type { PresetRow } from '../catalogue.js';
import { EFFECT_OCCASIONS } from '../markup/effects.js';
import { STAGES, THINGS, type Thing } from '../markup/scene.js';
import { effectTile } from './tiles.js';

type Values = Record<string, string>;

/** These are plain values, so the handles and the panel can change all of them. */
const OWN: Record<string, Values> = {
  Move: { to: 'x: 40', duration: '1000', easing: 'easeInOutCubic' },
  Grow: { to: 'scale: 1.1', duration: '200', easing: 'easeOutCubic' },
  Lift: { to: 'y: -6', duration: '200', easing: 'easeOutCubic' },
  Turn: { to: 'rotate: 180', duration: '1000', easing: 'easeInOutCubic' },
};

const CATEGORIES = { entrance: 'Entrances', emphasis: 'Emphasis', exit: 'Exits' };

export function effectOffer(
  presets: PresetRow[],
  isInClip: boolean,
  pick: (values: Values, occasion: string) => void,
): TemplateResult {
  const occasions = Object.entries(EFFECT_OCCASIONS).filter(([name]) => isInClip || name !== 'clip');
  let occasion = isInClip ? 'clip' : 'view';
  const section = (title: string, effects: [string, Values][]): TemplateResult =>
    html`<h3>${title}</h3>
      <div class="tiles">
        ${effects.map(([name, values]) => effectTile(name, values, () => pick(values, occasion)))}
      </div>`;
  const inCategory = (category: string): [string, Values][] =>
    presets
      .filter((preset) => preset.isPlain && preset.category === category)
      .map(({ name }) => [name, { preset: name }]);
  return html`<fieldset class="occasions">
      <legend>It plays</legend>
      ${occasions.map(
        ([name, words]) =>
          html`<label
            ><input
              type="radio"
              name="occasion"
              ?checked=${name === occasion}
              @change=${() => (occasion = name)}
            />${words}</label
          >`,
      )}
    </fieldset>
    ${section('Your own, to shape with the handles', Object.entries(OWN))}
    ${Object.entries(CATEGORIES).map(([category, title]) => section(title, inCategory(category)))}`;
}

export function stageOffer(pick: (width: number, height: number) => void): TemplateResult {
  const tile = ([label, width, height]: (typeof STAGES)[number]): TemplateResult =>
    html`<button @click=${() => pick(width, height)}>
      <span class="sample"
        ><u style="aspect-ratio: ${width} / ${height}; ${width > height ? 'width' : 'height'}: 64px"></u
      ></span>
      ${label} <small>${width} × ${height}</small>
    </button>`;
  return html`<div class="tiles">${STAGES.map(tile)}</div>`;
}

const FILES = {
  Picture: 'image/png, image/jpeg, image/webp, image/avif, image/gif',
  'SVG drawing': '.svg',
  'Lottie file': '.json, .lottie',
};

export function thingOffer(pick: (thing: Thing) => void, pickFile: (accepted: string) => void): TemplateResult {
  const sample = ({ look, content }: Thing): TemplateResult =>
    html`<span class="sample" aria-hidden="true"
      ><span style=${look((times) => `${12 * times}px`)}>${content && 'Aa'}</span></span
    >`;
  return html`<div class="tiles">
    ${Object.entries(THINGS).map(([label, thing]) => html`<button @click=${() => pick(thing)}>${sample(thing)}${label}</button>`)}
    ${Object.entries(FILES).map(
      ([label, accepted]) =>
        html`<button @click=${() => pickFile(accepted)}>
          <span class="sample file" aria-hidden="true">↑</span>${label}
        </button>`,
    )}
  </div>`;
}

export interface Saving {
  /** Absent for markup with no clip. */
  command?: string;
  savePage(): void;
  /** Absent for a whole page, which is more than a clip. */
  saveClip?(): void;
  copyCommand(): void;
}

export const saveOffer = ({ command, savePage, saveClip, copyCommand }: Saving): TemplateResult =>
  html`<div class="saving">
    <button @click=${savePage}>Save as HTML</button>
    <p>
      A page that loads the library from the <a href="../docs/getting-started.html">motion-clip folder</a> beside it.
    </p>
    <button @click=${saveClip} ?disabled=${!saveClip}>Save as a clip file</button>
    <p>The markup alone, which any page can load with <code>&lt;mc-clip src&gt;</code>.</p>
    <button @click=${copyCommand} ?disabled=${!command}>Copy the command</button>
    ${command ? html`<p>This <a href="../docs/command.html">makes a video</a> of either file:<br /><code>${command}</code></p>` : html`<p>A video needs a clip, and this has none. New starts one.</p>`}
  </div>`;
