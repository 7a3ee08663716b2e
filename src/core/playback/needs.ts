/** Reads markup for the features that it needs, and asks for them all at once. */
import { originOf, type ClipDefinition, type Definition, type StoredClip } from '../definition/index.js';
import { fetchFeature, neededFeatures, requireFeature, type Tag } from '../extension/index.js';
import { attempt, camelCase, type Report } from '../problems/index.js';
import { isA, templateOf } from '../scene/index.js';

/** The tags in markup that is not on the page yet. */
function inertTags(markup: ParentNode): Tag[] {
  return [...markup.querySelectorAll('*')].flatMap((element) => {
    if (isA(element, HTMLTemplateElement)) return inertTags(element.content);
    return element.localName.startsWith('mc-') ? inertTag(element) : [];
  });
}

function inertTag(element: Element): Tag {
  const attributes = [...element.attributes].map(({ name, value }) => [camelCase(name.replace(/^data-/, '')), value]);
  return {
    kind: element.localName.slice(3),
    values: Object.fromEntries(attributes),
    element,
    template: templateOf(element)?.content,
  };
}

/** Fetches what one tag's attributes show that it will need, while it may not start yet. */
export function prefetchFeatures(element: Element): void {
  for (const { name } of neededFeatures([inertTag(element)])) void fetchFeature(name);
}

function tagOfDefinition(definition: Definition): Tag {
  const { element } = originOf(definition);
  const values = definition as unknown as Tag['values'];
  if (definition.kind !== 'clip') return { kind: definition.kind ?? element.localName.slice(3), values, element };
  return { kind: definition.tag ?? 'clip', values, element, template: templateOf(element)?.content };
}

/** Asks for all that a definition needs, with its children and its templates. It waits for all but views. */
export function requestFeatures(outermost: Definition, report: Report): void {
  const definitions = new Map<Tag, Definition>();
  const visit = (definition: Definition): void => {
    const tag = tagOfDefinition(definition);
    for (const each of [tag, ...(tag.template ? inertTags(tag.template) : [])]) definitions.set(each, definition);
    if ('children' in definition) definition.children.forEach(visit);
  };
  visit(outermost);
  for (const { tag, name, isView } of neededFeatures([...definitions.keys()])) {
    if (isView) fetchFeature(name);
    else attempt(report, definitions.get(tag)!, () => requireFeature(name));
  }
}

/** Asks for what a clip shows beside its scene. */
export function requestViews(clip: ClipDefinition, report: Report): void {
  for (const { name, isView } of neededFeatures([tagOfDefinition(clip)]))
    if (isView) attempt(report, clip, () => requireFeature(name));
}

/** Loads what a stored clip needs before its scene goes on the page. Its tags tell of any failure themselves, later. */
export async function loadFeaturesFor(stored: StoredClip, template: DocumentFragment): Promise<void> {
  const clip = { kind: stored.kind, values: stored, element: document.createElement('div'), template };
  await Promise.all(neededFeatures([clip, ...inertTags(template)]).map(({ name }) => fetchFeature(name)));
}
