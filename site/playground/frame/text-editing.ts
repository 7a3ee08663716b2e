/** Edits an element's text where it stands. A field lies over it, since an effect may have cut the text itself in pieces. */
import type { Spacing } from '../messages.js';

type TextBox = HTMLElement | SVGTextContentElement;

const COPIED =
  'font letter-spacing line-height tab-size text-align text-transform color background padding border border-radius direction align-content';

export const takesText = (element?: Element): element is TextBox =>
  element instanceof HTMLElement || element instanceof SVGTextContentElement;

export function spacingOf(target: TextBox): Spacing {
  const { whiteSpace } = getComputedStyle(target);
  if (whiteSpace === 'pre-line') return 'lines';
  return /^(pre|break-spaces)/.test(whiteSpace) ? 'kept' : 'collapsed';
}

function typedIn(field: HTMLElement): string {
  // `innerText` reads each way that a browser has to write a new line, but it follows `text-transform`.
  field.style.textTransform = 'none';
  return field.innerText;
}

/** Gives the field the place, the size and the look of the target's text. */
function layOver(field: HTMLElement, target: TextBox): void {
  const style = getComputedStyle(target);
  const box = target.getBoundingClientRect();
  const isDrawn = target instanceof SVGElement;
  const { width, height } = isDrawn ? target.getBBox() : { width: target.offsetWidth, height: target.offsetHeight };
  const grows = isDrawn || style.position === 'absolute' || style.display.startsWith('inline');
  for (const name of COPIED.split(' ')) field.style.setProperty(name, style.getPropertyValue(name));
  if (isDrawn) Object.assign(field.style, { color: style.fill, lineHeight: `${height}px` });
  Object.assign(field.style, {
    left: `${box.x + scrollX}px`,
    top: `${box.y + scrollY}px`,
    [grows ? 'minWidth' : 'width']: `${width + 1}px`,
    minHeight: `${height}px`,
    scale: `${box.width / width || 1}`,
  });
}

/** Resolves with the new text, or with nothing if the author gives up. */
export function editInPlace(target: TextBox, text: string): Promise<string | undefined> {
  const field = Object.assign(document.createElement('playground-words'), {
    contentEditable: 'plaintext-only',
    role: 'textbox',
    ariaLabel: 'Text',
    ariaMultiLine: 'true',
    textContent: text,
  });
  layOver(field, target);
  const hiding = target.animate({ opacity: [0, 0] }, { fill: 'both' });
  document.body.append(field);
  field.focus();
  getSelection()!.selectAllChildren(field);
  return new Promise<string | undefined>((resolve) => {
    field.addEventListener('blur', () => resolve(typedIn(field)));
    field.addEventListener('keydown', (event) => {
      event.stopPropagation();
      if (event.isComposing || event.shiftKey || !/^(Enter|Escape)$/.test(event.key)) return;
      event.preventDefault();
      resolve(event.key === 'Enter' ? typedIn(field) : undefined);
    });
  }).finally(() => {
    field.remove();
    hiding.cancel();
  });
}
