import { fault } from '../src/core/problems/index.js';
import { QUIET } from '../src/features/diagnostics/index.js';
import { registerClipType } from '../src/features/plugins/index.js';
import { faultsFromScript } from '../src/features/stage/index.js';
import { thrownBy } from './check.js';
import { addFaults, addressesOf, clipTag, mount, refusals, ScriptClip, type ClipProps } from './clips.js';
import { makeTag, populate, type Attrs } from './incident.js';
import { checkedAttrs, entries, faultsOfLacks, type PluginEntry } from './plugins/entry.js';
import { templateWith, type WithMarkup } from './plugins/markup.js';

export interface HTMLClipProps extends ClipProps {
  html?: string;
  css?: string;
}

const writesItself = (prototype: object): boolean => ['html', 'css', 'buildTree'].some((name) => name in prototype);

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- A subclass may define these members as getters. */
export interface HTMLClip extends WithMarkup {
  /** Adds the incidents that a plugin's clip comes with. */
  buildTree?(): void;
}

/** A clip whose scene is HTML and CSS, isolated from the page. A plugin's subclass makes both from its `attrs`. */
export class HTMLClip extends ScriptClip<HTMLClipProps> {
  #isBroken = false;

  constructor(attrsOrProps: HTMLClipProps | Attrs = {}, props?: HTMLClipProps) {
    super({}, { ...attrsOrProps, ...props });
    if (writesItself(new.target.prototype)) {
      const { containerParams, ...rest } = props ?? this.props;
      const size = { width: '100%', height: '100%', ...entries.get(new.target)?.originalDims, ...containerParams };
      this.attrs = attrsOrProps as Attrs;
      this.props = { ...rest, containerParams: size };
    }
    this[mount]();
  }

  [makeTag](): HTMLElement {
    this[refusals].push(...thrownBy(() => (this.attrs = checkedAttrs(this))));
    this.#isBroken = this[refusals].length > 0;
    const tag = this[clipTag]('mc-clip', {});
    let template = templateWith('');
    this.#guard(tag, () => {
      const { html = this.props.html ?? '', css = this.props.css, fonts } = this;
      template = templateWith(html);
      const style = template.content.ownerDocument.createElement('style');
      if (css) template.content.prepend(Object.assign(style, { textContent: css }));
      if (fonts?.length) Object.assign(tag, { fonts: addressesOf([...fonts, ...(this.props.fonts ?? [])]) });
      addFaults(tag, faultsOfLacks(this));
    });
    tag.append(template);
    return tag;
  }

  override [populate](): void {
    this.#guard(this.element, () => this.buildTree?.());
    for (const tag of this.element.querySelectorAll(':not(template)')) tag.toggleAttribute(QUIET, true);
  }

  /** A plugin's script runs only on valid attributes, and only until it throws. */
  #guard(tag: Element, work: () => void): void {
    if (this.#isBroken) return;
    const errors = thrownBy(work).map((error) => fault('scriptFailed', String(error)).in('type'));
    this.#isBroken = errors.length > 0;
    this[refusals].push(...errors);
    addFaults(tag, errors);
  }
}

/** Lets markup name a plugin's clip. The tag shows what the same clip from script would export. */
export function registerHTMLClip(Class: typeof HTMLClip, { names, rules }: PluginEntry): void {
  registerClipType(names, {
    rules,
    compose(attrs, size, fail) {
      const containerParams = Object.fromEntries(Object.entries(size).filter(([, length]) => length));
      const { element } = new Class(attrs, { containerParams });
      for (const tag of [element, ...element.querySelectorAll('*')]) faultsFromScript.get(tag)?.forEach(fail);
      return element.toJSON();
    },
  });
}
