import { colourProbe, numbersIn } from './mix-text.js';
import { answer } from './probe.js';

/** The red, green and blue, from 0 to 255, and the alpha of any CSS colour, as `host` sees it. */
export function channelsOf(colour: string, host: Element): number[] {
  const [computed] = answer([colourProbe(host, colour)]);
  if (/^rgba?\(/.test(computed)) return [...numbersIn(computed), 1].slice(0, 4);
  // A canvas converts from the other colour spaces.
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = computed || colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}
