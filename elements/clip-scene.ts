import type { Clip } from '../src/playback/clip.js';
import { parseSelector } from '../src/scene/select.js';
import { watch } from '../src/scene/watch.js';
import { clean } from '../src/values/text.js';
import { Stage } from './stage.js';

/** Finds a clip's scene, of whichever kind, and passes on the changes in it. */
export class ClipScene {
  #stage?: Stage;
  /** The template on the stage, unless it has changed since. */
  #stamped?: HTMLTemplateElement;
  #watching?: AbortController;

  /** @param player The clip whose timeline shows this scene. */
  constructor(
    private readonly host: HTMLElement & { scope?: string },
    private readonly player: () => Clip,
  ) {}

  /** The shadow root of an isolated scene. */
  get isolated(): ShadowRoot | undefined {
    return this.#stage?.scene;
  }

  /** The nodes that selectors run on. Throws a fault for a bad `scope`. */
  readonly roots = (): ParentNode[] => {
    const scope = clean(this.host.scope ?? '');
    if (scope) return [...(this.host.getRootNode() as ParentNode).querySelectorAll(parseSelector(scope))];
    return [this.isolated ?? this.host];
  };

  /** Brings the scene up to date with the clip's template, and watches it until the next call. */
  refresh(): void {
    const { host } = this;
    this.#watching?.abort();
    if (!host.isConnected) return;
    const { signal } = (this.#watching = new AbortController());
    const template = this.#template();
    if (!template) {
      this.#stage?.element.remove();
      this.#stage = undefined;
    } else if (template !== this.#stamped) {
      if (!this.#stage) host.shadowRoot!.prepend((this.#stage = new Stage(host)).element);
      this.#stage.stamp(template);
    }
    this.#stamped = template;

    const restamp = (): void => {
      this.#stamped = undefined;
      this.player().task.invalidate();
    };
    const notice = (records: MutationRecord[]): void => {
      if (this.#template() !== template) this.player().task.invalidate();
      else this.player().notice(records);
    };
    const remeasure = ({ target }: Event): void =>
      target instanceof HTMLLinkElement ? this.player().task.invalidate() : this.player().remeasure();

    for (const source of template ? [template, template.content] : []) watch(source, restamp, signal);
    for (const tree of [host.scope ? host.getRootNode() : host, this.isolated ?? []].flat()) {
      watch(tree, notice, signal);
      tree.addEventListener('load', remeasure, { capture: true, signal });
    }
    addEventListener('resize', remeasure, { signal });
  }

  #template(): HTMLTemplateElement | undefined {
    const isTemplate = (element: Element): element is HTMLTemplateElement => element instanceof HTMLTemplateElement;
    // A CMS may have wrapped it in a paragraph, or an effect before it may be left open.
    const candidates = [...this.host.getElementsByTagName('template')].filter(isTemplate);
    return candidates.find((template) => {
      let parent = template.parentElement!;
      while (parent !== this.host && /^(p|mc-effect)$/.test(parent.localName)) parent = parent.parentElement!;
      return parent === this.host;
    });
  }
}
