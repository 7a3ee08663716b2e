/** What the pickers show. Each preset and easing shows itself. */
import { html, nothing, type TemplateResult } from 'lit';
import { curves } from '../../../src/core/values/index.js';
import { EASINGS, type Example } from '../catalogue.js';

const CURVE_STEPS = 60;

function curveOf(easing: string): string {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
    const progress = step / CURVE_STEPS;
    return `${(90 * progress).toFixed(1)},${(50 - 38 * curves[easing](progress)).toFixed(1)}`;
  }).join(' ');
}

export function effectTile(
  name: string,
  { preset, to, easing }: Record<string, string | undefined>,
  pick: () => void,
): TemplateResult {
  return html`<button @click=${pick}>
    <mc-clip autoplay loop>
      <b></b>
      <mc-effect
        selector="b"
        preset=${preset ?? nothing}
        to=${to ?? nothing}
        easing=${easing ?? nothing}
        delay="400"
        hiatus="900"
      ></mc-effect>
    </mc-clip>
    ${name}
  </button>`;
}

export const presetTiles = (presets: string[], pick: (name: string) => void): TemplateResult =>
  html`<div class="tiles">${presets.map((preset) => effectTile(preset, { preset }, () => pick(preset)))}</div>`;

export function easingTiles(pick: (name: string) => void): TemplateResult {
  const tile = (name: string): TemplateResult =>
    html`<button @click=${() => pick(name)}>
      <mc-clip autoplay loop>
        <svg viewBox="0 0 90 62" aria-hidden="true"><polyline points=${curveOf(name)} /></svg>
        <i></i>
        <mc-effect selector="i" to="x: 80" easing=${name} duration="1200" hiatus="600"></mc-effect>
      </mc-clip>
      ${name}
    </button>`;
  return html`<div class="tiles">${EASINGS.map(tile)}</div>`;
}

export function exampleTiles(examples: Example[], pick: (example: Example) => void): TemplateResult {
  const tile = (example: Example): TemplateResult =>
    html`<button @click=${() => pick(example)}>
      ${example.title} <small>${example.markup.trim().split('\n').length} lines</small>
    </button>`;
  const section = (group: string): TemplateResult =>
    html`<section>
      <h3>${group}</h3>
      ${examples.filter((example) => example.group === group).map(tile)}
    </section>`;
  return html`<div class="examples">${[...new Set(examples.map(({ group }) => group))].map(section)}</div>`;
}
