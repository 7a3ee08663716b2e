/** The files that a page shows, and those that came but are of no use. */
import { everythingIn } from '../../src/features/seeking/index.js';
import type { Finding } from './protocol.js';

const PICTURE_PROPERTIES = ['background-image', 'mask-image', 'border-image-source', 'list-style-image', 'content'];

const SOUND = /\.(mp3|m4a|aac|wav|ogg|oga|opus|flac|weba)([?#]|$)|^data:audio/i;

export function addressesInUse(): string[] {
  return [...everythingIn(document)].flatMap((element) => {
    const styles = [undefined, '::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo));
    const css = styles.flatMap((style) => PICTURE_PROPERTIES.map((name) => style.getPropertyValue(name))).join();
    const written = [
      ...['src', 'poster', 'href', 'xlink:href', 'data'].map((name) => element.getAttribute(name)),
      (element as Partial<HTMLImageElement>).currentSrc,
      ...Array.from(css.matchAll(/url\("(.*?)"\)/g), ([, address]) => address),
    ];
    return written.flatMap((address) => (address && URL.parse(address, document.baseURI)?.href.split('#')[0]) || []);
  });
}

/** A browser that knows only a video's sound plays that, with no error. */
export const undecodable = (): string[] =>
  [...everythingIn(document)]
    .filter((element) => element instanceof HTMLVideoElement)
    .filter(({ error, readyState, videoWidth, networkState, NETWORK_NO_SOURCE, currentSrc }) =>
      SOUND.test(currentSrc) ? error : error || (readyState ? !videoWidth : networkState === NETWORK_NO_SOURCE),
    )
    .flatMap(({ currentSrc }) => currentSrc.split('#')[0] || []);

const isEmpty = (element: Element): boolean => element.getAttribute('src')?.trim() === '';

export function uselessFiles(elements: Element[]): Finding[] {
  const pictures = elements.filter(
    (image): image is HTMLImageElement =>
      image instanceof HTMLImageElement && !!image.src && image.complete && !image.naturalWidth,
  );
  const sounds = elements.filter(
    (audio): audio is HTMLAudioElement => audio instanceof HTMLAudioElement && !!audio.error,
  );
  const fonts = [...document.fonts].filter(({ status }) => status === 'error');
  return [
    ...[...pictures, ...sounds].filter(isEmpty).map(({ localName }): Finding => ({
      clue: `<${localName}`,
      message: `an <${localName}> has an empty src. If a parameter may be empty, give the tag an mc-if.`,
    })),
    ...[...pictures, ...sounds]
      .filter((one) => !isEmpty(one))
      .map(({ src, currentSrc }): Finding => ({
        kind: 'file',
        address: (currentSrc || src).split('#')[0],
        message: 'did not load, or is of a kind that the browser cannot read.',
      })),
    ...undecodable().map((address): Finding => ({
      kind: 'video',
      address,
      message: 'is not a video that the browser can decode. Save it as H.264 in an .mp4, or as .webm.',
    })),
    ...fonts.map(({ family }): Finding => ({
      kind: 'font',
      clue: family.replaceAll('"', ''),
      message: `the font ${family} did not load: its file is not a font that the browser can read.`,
    })),
  ];
}
