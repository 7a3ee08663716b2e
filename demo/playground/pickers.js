/** Dialogs in which each preset and easing shows itself, and a press puts it on an effect. */
import { EASINGS, formulas, PLAIN_PRESETS } from './names.js';

const curve = (name) =>
  Array.from({ length: 61 }, (_, step) => `${step * 1.5},${(50 - 38 * formulas[name](step / 60)).toFixed(1)}`).join(
    ' ',
  );

const previews = {
  preset: PLAIN_PRESETS.map((name) => [
    name,
    `<b></b><mc-effect selector="b" preset="${name}" delay="400" hiatus="900"></mc-effect>`,
  ]),
  easing: EASINGS.map((name) => [
    name,
    `<svg viewBox="0 0 90 62" aria-hidden="true"><polyline points="${curve(name)}"/></svg><i></i>
     <mc-effect selector="i" to="x: 78" easing="${name}" duration="1200" hiatus="600"></mc-effect>`,
  ]),
};

export function openPicker(dialog, attribute, pick) {
  const choices = dialog.querySelector('.choices');
  dialog.querySelector('h2').textContent = attribute === 'preset' ? 'Presets' : 'Easings';
  choices.innerHTML = previews[attribute]
    .map(([name, markup]) => `<button value="${name}"><mc-clip autoplay loop>${markup}</mc-clip>${name}</button>`)
    .join('');
  dialog.returnValue = '';
  const close = () => {
    choices.replaceChildren();
    if (dialog.returnValue) pick(dialog.returnValue);
  };
  dialog.addEventListener('close', close, { once: true });
  dialog.showModal();
}
