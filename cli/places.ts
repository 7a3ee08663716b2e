/** Notes in each tag where it was written, so that a problem can name its line. */
import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { SOURCE_LINE, type SourceLine } from './page/protocol.js';

/** Our tags, and those that an output with no script may refuse. */
const PLACED = /^mc-|^(script|video|audio|iframe|object|embed|canvas)$/;

const isPlacedAttribute = (name: string): boolean => name === 'data-mc-enter' || name.startsWith('on');

const spelled = (place: SourceLine): string => encodeURIComponent(JSON.stringify(place));

function* elementsIn(parent: Tree.ParentNode): Generator<Tree.Element> {
  for (const node of ('content' in parent ? parent.content : parent).childNodes) {
    if (!('tagName' in node)) continue;
    yield node;
    yield* elementsIn(node);
  }
}

export function withPlacesInHtml(html: string, file: string): string {
  const marks = new Map<number, string>();
  for (const element of elementsIn(parse(html, { sourceCodeLocationInfo: true }))) {
    const { tagName, sourceCodeLocation: location } = element;
    if (!location) continue;
    const mayBeReported = PLACED.test(tagName) || Object.keys(location.attrs ?? {}).some(isPlacedAttribute);
    if (!mayBeReported) continue;
    const later = Object.entries(location.attrs ?? {}).map(([name, { startLine }]) => [name, startLine]);
    const content = element.childNodes.find((child) => 'tagName' in child)?.sourceCodeLocation?.startLine;
    const place = { file, line: location.startLine, attributes: { ...Object.fromEntries(later), content } };
    marks.set(location.startOffset + 1 + tagName.length, ` ${SOURCE_LINE}="${spelled(place)}"`);
  }
  const cuts = [0, ...[...marks.keys()].sort((a, b) => a - b)];
  return cuts.map((cut, index) => (marks.get(cut) ?? '') + html.slice(cut, cuts[index + 1])).join('');
}

/** In a definition, each tag but the outermost is placed at its `kind`. */
export function withPlacesInJson(json: string, file: string): string {
  let line = 1;
  let depth = 0;
  return json.replace(
    /"kind"\s*:\s*"(effect|group|sequence|trigger|step|cue|wait|shape|sheet|clip|geom-board)"|"(?:\\.|[^"\\])*"|[\n{}]/g,
    (token, kind?: string) => {
      line += token.split('\n').length - 1;
      depth += Number(token === '{') - Number(token === '}');
      return kind && depth > 1 ? `${token}, "${SOURCE_LINE}": "${spelled({ file, line })}"` : token;
    },
  );
}
