import { html, type TemplateResult } from 'lit';
import { LOSSES, type Loss } from './losses.js';

function groupOf(title: string, losses: Loss[]): TemplateResult {
  const names = new Set(losses.map(({ name }) => name));
  return html`<div>
    <dt>${title}</dt>
    <dd>${[...names].map((name) => html`<code>${name}</code> `)}</dd>
  </div>`;
}

export function lossReport(losses: Loss[], dismiss: () => void): TemplateResult {
  const groups = Object.entries(LOSSES).flatMap(([kind, title]) => {
    const own = losses.filter((loss) => loss.kind === kind);
    return own.length ? [groupOf(title, own)] : [];
  });
  return html`<section class="losses" aria-labelledby="losses-title">
    <header>
      <h2 id="losses-title">What the snippet loses</h2>
      <button @click=${dismiss}>Dismiss</button>
    </header>
    <p>Put lost rules in your site's own CSS, with <code>!important</code> where they must beat an inline style.</p>
    <dl tabindex="0">${groups}</dl>
  </section>`;
}
