/** The clip that each isolated scene belongs to. */
export const sceneOwners = new WeakMap<Node, Element>();

/** The ancestors of `node`, nearest first. They lead out of an isolated scene, but out of no other shadow root. */
export function* ancestors(node: Node): Generator<Node> {
  const parentOf = (child: Node): Node | undefined => child.parentNode ?? sceneOwners.get(child);
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) yield parent;
}

/** The `lang` that an element is in, also from outside its shadow root. */
export function languageOf(element: Element): string {
  const host = (element.getRootNode() as ShadowRoot).host;
  return element.closest('[lang]')?.getAttribute('lang') ?? (host ? languageOf(host) : '');
}
