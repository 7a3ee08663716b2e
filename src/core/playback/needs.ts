/** Reads markup for the features that it needs, and asks for them all at once. */
import { bindings, type ClipDefinition, type Definition, type StoredClip } from '../definition/index.js';
import { absentFeatures, requireFeature, type Feature, type NameKind, type Tag } from '../extension/index.js';
import { Loading, squash, type Report } from '../problems/index.js';
import { isA, picksEntities, templateOf } from '../scene/index.js';
import { presetName } from '../timeline/index.js';
import { clean, words } from '../values/index.js';

function textOf(value: unknown): string {
  try {
    return typeof value === 'object' ? JSON.stringify(value) : `${value ?? ''}`;
  } catch {
    // An object that holds itself has no spelling, and whoever reads it will say so.
    return '';
  }
}

/** All that is written in a tag itself, where a dynamic value could stand. */
export function writtenIn({ kind, values, element }: Tag): string {
  if (kind === 'sheet') return element.textContent;
  return Object.entries(values)
    .map(([key, value]) => (key === 'children' ? '' : textOf(value)))
    .join(' ');
}

/** The names of each kind that a tag uses. One too many costs only a download. */
function namesIn(tag: Tag): Partial<Record<NameKind, string[]>> {
  const { kind, values } = tag;
  const text = clean(writtenIn(tag));
  // An entity's attributes are its own, whatever they are called.
  const declarations = kind === 'sheet' ? text : `${textOf(values.from)} ${textOf(values.to)}`;
  return {
    tags: [kind],
    presets: values.preset ? [presetName(values.preset)] : [],
    properties: (!picksEntities(values.selector) && declarations.match(/[\w.-]+/g)) || [],
    dynamicValues: text.match(/@\w+/g) ?? [],
    events: words(values.event),
    triggerAttributes: kind === 'trigger' ? Object.keys(values).filter((key) => values[key]) : [],
  };
}

function request(tags: Tag[], complain: (error: unknown, tag: Tag, feature: Feature) => void): void {
  const absent = absentFeatures();
  const owners = new Map<string, string>();
  for (const [feature, row] of absent) {
    for (const [kind, names] of Object.entries(row))
      if (Array.isArray(names)) for (const name of names) owners.set(`${kind} ${squash(name)}`, feature);
  }
  for (const tag of tags) {
    const named = Object.entries(namesIn(tag)).flatMap(([kind, names]) =>
      names.flatMap((name) => owners.get(`${kind} ${squash(name)}`) ?? []),
    );
    for (const feature of [...named, ...absent.flatMap(([name, { when }]) => (when?.(tag) ? name : []))]) {
      try {
        requireFeature(feature);
      } catch (error) {
        complain(error, tag, absent.find(([name]) => name === feature)![1]);
      }
    }
  }
}

/** The tags in markup that is not on the page yet. */
function inertTags(markup: ParentNode): Tag[] {
  return [...markup.querySelectorAll('*')].flatMap((element) => {
    if (isA(element, HTMLTemplateElement)) return inertTags(element.content);
    if (!element.localName.startsWith('mc-')) return [];
    const attributes = [...element.attributes].map(({ name, value }) => [name.replace(/^data-/, ''), value]);
    return {
      kind: element.localName.slice(3),
      values: Object.fromEntries(attributes),
      element,
      template: templateOf(element)?.content,
    };
  });
}

/** Asks for all that a definition needs, with its children and its templates. Reports each that is not there, but for views. */
export function requestFeatures(outermost: Definition, report: Report): void {
  const definitions = new Map<Tag, Definition>();
  const visit = (definition: Definition): void => {
    const { element, kind = element.localName.slice(3), checkpoints } = bindings.get(definition)!;
    const values = definition as unknown as Tag['values'];
    const template = definition.kind === 'clip' ? templateOf(element)?.content : undefined;
    definitions.set({ kind, values, element, template, hasCheckpoints: !!checkpoints?.size }, definition);
    if (template) for (const tag of inertTags(template)) definitions.set(tag, definition);
    if ('children' in definition) definition.children.forEach(visit);
  };
  visit(outermost);
  request([...definitions.keys()], (error, tag, { isView }) => {
    if (!isView) report(error, definitions.get(tag)!);
  });
}

/** Asks for what a clip shows beside its scene. */
export function requestViews(clip: ClipDefinition, report: Report): void {
  const tag = { kind: clip.kind, values: { ...clip }, element: bindings.get(clip)!.element };
  request([tag], (error, _tag, { isView }) => {
    if (isView) report(error, clip);
  });
}

/** Loads what a stored clip needs before its scene goes on the page. Its tags tell of any failure themselves, later. */
export async function loadFeaturesFor(stored: StoredClip, template: DocumentFragment): Promise<void> {
  const downloads: Promise<unknown>[] = [];
  const clip = { kind: stored.kind, values: stored, element: document.createElement('div'), template };
  request([clip, ...inertTags(template)], (error) => {
    if (error instanceof Loading) downloads.push(error.done);
  });
  await Promise.all(downloads);
}
