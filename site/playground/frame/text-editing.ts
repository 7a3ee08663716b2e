/** Edits an element's text where it stands. A field lies over it, since an effect may have cut the text itself in pieces. */

const COPIED =
  'font letter-spacing line-height text-align text-transform color background padding border-radius direction align-content';

function typedIn(field: HTMLElement): string {
  // `innerText` reads each way that a browser has to write a new line, but it follows `text-transform`.
  field.style.textTransform = 'none';
  return field.innerText
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/^[ \n]+|[ \n]+$/g, '');
}

/** Resolves with the new text, or with nothing if the author gives up. */
export function editInPlace(target: HTMLElement, text: string): Promise<string | undefined> {
  const style = getComputedStyle(target);
  const box = target.getBoundingClientRect();
  const field = Object.assign(document.createElement('div'), {
    className: 'in-place',
    contentEditable: 'plaintext-only',
    role: 'textbox',
    ariaLabel: 'Text',
    ariaMultiLine: 'true',
    textContent: text,
  });
  for (const name of COPIED.split(' ')) field.style.setProperty(name, style.getPropertyValue(name));
  const grows = style.position === 'absolute' || style.display.startsWith('inline');
  Object.assign(field.style, {
    left: `${box.x + scrollX}px`,
    top: `${box.y + scrollY}px`,
    [grows ? 'minWidth' : 'width']: `${target.offsetWidth + 1}px`,
    minHeight: `${target.offsetHeight}px`,
    scale: `${box.width / target.offsetWidth || 1}`,
  });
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
