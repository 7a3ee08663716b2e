/** The player's icons, labels and CSS. */

export const ICONS = {
  play: 'M8 5.5v13l10.5-6.5z',
  pause: 'M7 5.5h3v13H7zM14 5.5h3v13h-3z',
  previous: 'M6.5 6v12M18 6.5v11L10 12z',
  next: 'M17.5 6v12M6 6.5v11l8-5.5z',
  loop: 'M16 3l3 3-3 3M19 6H9a4 4 0 0 0-4 4v1M8 21l-3-3 3-3M5 18h10a4 4 0 0 0 4-4v-1',
  range: 'M8 5H5v14h3M16 5h3v14h-3M9.5 12h5',
  mute: 'M4 9.5v5h3.5L12 18V6L7.5 9.5zM15.5 9a4.5 4.5 0 0 1 0 6M18 6.5a8 8 0 0 1 0 11',
  unmute: 'M4 9.5v5h3.5L12 18V6L7.5 9.5zM16 9.5l5 5M21 9.5l-5 5',
  fullscreen: 'M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4',
};

export const LABELS = {
  player: 'Animation controls',
  play: 'Play',
  pause: 'Pause',
  previous: 'Previous step',
  next: 'Next step',
  seek: 'Time',
  speed: 'Speed',
  loop: 'Loop',
  'range-start': 'Repeat from here',
  'range-end': 'Repeat up to here',
  'range-clear': 'Stop repeating the range',
  mute: 'Mute',
  unmute: 'Turn sound on',
  volume: 'Volume',
  fullscreen: 'Full screen',
};

export type Labels = typeof LABELS;

export const STYLE = `
  :host { --_mc-room: none }
  :host(:fullscreen) { display: grid; grid-template-rows: minmax(0, 1fr); grid-auto-rows: auto; padding: 2vmin; overflow: auto; background: Canvas; color: CanvasText }
  .player { --accent: var(--mc-accent, light-dark(#6a0bb0, #c79bff)); --faint: color-mix(in srgb, currentColor 16%, transparent);
    container-type: inline-size; box-sizing: border-box; min-width: 260px; margin-top: 10px; padding: 4px 10px 6px; border-radius: 14px; direction: ltr;
    background: var(--mc-background, light-dark(#f1eefb, #251f3d)); color: var(--mc-color, light-dark(#1c1533, #f1eefb));
    font: 500 14px/1.4 Inter, system-ui, sans-serif; text-align: left }
  .player * { box-sizing: border-box }
  .player [hidden] { display: none }
  .description { min-height: 1.4em; margin: 10px 8px 2px; font-size: 15px; unicode-bidi: plaintext }
  .description b { margin-right: 0.7em; color: var(--accent) }
  .scrubber { position: relative; height: 28px; margin: 0 8px }
  .scrubber input { position: absolute; inset: 0 -8px; width: calc(100% + 16px); height: 100%; margin: 0; opacity: 0; cursor: pointer; touch-action: pan-y }
  .rail, .fill, .head, .span { position: absolute; inset: 12px 0; border-radius: 2px }
  .rail { overflow: clip; background: var(--faint) }
  .fill { inset: 0; background: var(--accent); transform-origin: left }
  .span { inset-block: 8px; background: color-mix(in srgb, var(--accent) 30%, transparent) }
  .ticks i { position: absolute; top: 9px; width: 2px; height: 10px; margin-left: -1px; border-radius: 1px; background: currentColor; opacity: 0.55 }
  .lane { position: absolute; inset: 0 -10px; overflow: clip }
  .head { inset: 0 10px }
  .head::before { content: ""; position: absolute; top: 7px; left: -7px; width: 14px; height: 14px; border-radius: 50%; background: var(--accent) }
  .scrubber:has(:focus-visible) .head::before, .player :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
  .row { display: flex; flex-wrap: wrap; align-items: center }
  .row button, .row select { flex: none; height: 36px; padding: 0; border: 0; border-radius: 9px; background: none; color: inherit; font: inherit; cursor: pointer }
  .row button { display: grid; width: 36px; place-items: center }
  .row select { padding: 0 6px; appearance: none; text-align: center }
  .row option { background: Canvas; color: CanvasText }
  .row :is(button, select):hover, .row [aria-pressed=true] { background: var(--faint) }
  .row [aria-pressed=true], .row [aria-pressed=mixed] { color: var(--accent) }
  .row [aria-disabled=true] { opacity: 0.4; cursor: default }
  .row svg { width: 21px; height: 21px; fill: none; stroke: currentColor; stroke-width: 1.9; stroke-linecap: round; stroke-linejoin: round }
  .row .solid svg { fill: currentColor }
  .volume { width: 72px; margin: 0 6px 0 0; accent-color: var(--accent) }
  .time { flex: 1; margin-left: 6px; font-variant-numeric: tabular-nums; white-space: nowrap }
  @container (max-width: 400px) { .row button { width: 31px } .volume { display: none } .time span { display: none } .time { margin-left: 2px; font-size: 13px } .row select { padding: 0 } }
  @media (forced-colors: active) { .rail { background: GrayText; forced-color-adjust: none } .fill, .head::before { background: Highlight; forced-color-adjust: none } }
  @media print { .player { display: none } }`;
