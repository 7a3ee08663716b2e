import type { StoredClip } from '../src/core/definition/index.js';
import { definitionsFromScript } from '../src/features/stage/index.js';
import { clipTag, fitTo, mount, ScriptClip, type ClipProps, type Size } from './clips.js';
import { makeTag } from './incident.js';

class ClipOfDefinition extends ScriptClip {
  constructor(
    private readonly definition: StoredClip,
    props: ClipProps,
  ) {
    super({}, props);
    this[mount]();
  }

  [makeTag](): HTMLElement {
    const { definition } = this;
    const tag = this[clipTag](definition.kind === 'geom-board' ? 'mc-geom-board' : 'mc-clip', {});
    // The template gives the clip a scene of its own, which the definition then fills.
    tag.append(document.createElement('template'));
    if (!this.props.containerParams) fitTo(tag, definition as Size);
    definitionsFromScript.set(tag, definition);
    return tag;
  }
}

/** Makes a clip of what `exportDefinition()` gave. The definition is data, and is sanitized as a clip file is. */
export function clipFromDefinition(definition: StoredClip, props?: ClipProps): ScriptClip {
  const stored = { ...definition };
  delete stored.props;
  return new ClipOfDefinition(stored, { ...(definition?.props as ClipProps | undefined), ...props });
}
