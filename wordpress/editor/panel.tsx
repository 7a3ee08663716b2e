/** The Animation panel. Its settings live in the block's `metadata`, which WordPress keeps when the plugin is off. */
import { BlockControls, InspectorControls } from '@wordpress/block-editor';
import { getBlockType, type BlockEditProps } from '@wordpress/blocks';
import { Button, Dropdown, Flex, Notice, PanelBody, ToolbarButton } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentProps, ComponentType, PropsWithChildren, ReactElement } from 'react';
import { Controls } from './controls.js';
import { Picker } from './picker.js';
import { preview, stopPreview } from './preview.js';
import { delayOf, delaysOf, tables, tidied, type Settings } from './settings.js';

export type BlockProps = BlockEditProps<{ metadata?: { motionClip?: Settings } }> & { name: string };

/** Another effect keeps when and how the block moves, but not what belonged to the last one. */
function withPreset(settings: Settings | undefined, preset: string): Settings {
  const { event = 'view', selector, media, split, delay } = settings ?? {};
  const losesSplit = split && !tables.presets[preset].splits;
  return {
    ...{ version: 1, preset, event, media },
    selector: preset === 'lottie' ? undefined : selector,
    split: losesSplit ? undefined : split,
    delay: losesSplit ? delayOf(delaysOf(settings!)[0], 0) : delay,
    options: preset === 'move-by' ? { y: '-8px' } : undefined,
  };
}

const holdsText = (name: string): boolean =>
  Object.entries(getBlockType(name)?.attributes ?? {}).some(
    ([key, attribute]) =>
      key !== 'caption' && /^(rich-text|html)$/.test((attribute as { source?: string }).source ?? ''),
  ) || /title|tagline|excerpt/.test(name);

function InSidebar({ children }: PropsWithChildren): ReactElement {
  return (
    <InspectorControls>
      <PanelBody title={__('Animation', 'motion-clip')} className="motion-clip-panel">
        {children}
      </PanelBody>
    </InspectorControls>
  );
}

/** Its own type asks for properties that React has dropped. */
const Toggle = ToolbarButton as unknown as ComponentType<ComponentProps<'button'>>;

/** WordPress shows no panels for a synced pattern, but it does show its toolbar. */
function InToolbar({ children }: PropsWithChildren): ReactElement {
  return (
    <BlockControls group="other">
      <Dropdown
        renderToggle={({ isOpen, onToggle }) => (
          <Toggle aria-expanded={isOpen} aria-haspopup="true" onClick={onToggle}>
            {__('Animation', 'motion-clip')}
          </Toggle>
        )}
        renderContent={() => <div className="motion-clip-panel is-floating">{children}</div>}
      />
    </BlockControls>
  );
}

export function Panel({ name, clientId, attributes: { metadata }, setAttributes }: BlockProps): ReactElement {
  const stored = metadata?.motionClip;
  const isReadable = !stored || (stored.version === 1 && Object.hasOwn(tables.presets, stored.preset));
  const settings = isReadable ? stored : undefined;
  const hasChildren = useSelect(
    (select) =>
      (select('core/block-editor') as unknown as { getBlockCount(id: string): number }).getBlockCount(clientId) > 0,
    [clientId],
  );
  const [problems, setProblems] = useState<string[]>([]);
  useEffect(() => stopPreview, []);

  const play = (what: Settings): void => void preview(clientId, what).then(setProblems);

  function store(next?: Settings): void {
    const motionClip =
      next && tidied({ ...next, options: Object.keys(next.options ?? {}).length ? next.options : undefined });
    const all = tidied({ ...metadata, motionClip });
    setAttributes({ metadata: Object.keys(all).length ? all : undefined });
    setProblems([]);
    if (motionClip) play(motionClip);
    else stopPreview();
  }

  const Holder = name === 'core/block' ? InToolbar : InSidebar;
  return (
    <Holder>
      {!isReadable && (
        <Notice status="warning" isDismissible={false}>
          {__('This animation needs a newer version of the plugin. Choosing an effect replaces it.', 'motion-clip')}
        </Notice>
      )}
      <Picker
        value={settings?.preset}
        hasText={holdsText(name) || hasChildren}
        onChange={(preset) => store(withPreset(settings, preset))}
      />
      {settings && (
        <>
          <Flex>
            <Button __next40pxDefaultSize variant="primary" onClick={() => play(settings)}>
              {__('Play preview', 'motion-clip')}
            </Button>
            <Button __next40pxDefaultSize variant="tertiary" isDestructive onClick={() => store()}>
              {__('Remove animation', 'motion-clip')}
            </Button>
          </Flex>
          {problems.map((problem) => (
            <Notice key={problem} status="warning" isDismissible={false}>
              {problem}
            </Notice>
          ))}
          <Controls
            {...{ settings, hasChildren }}
            hasText={holdsText(name)}
            change={(changes) => store({ ...settings, ...changes })}
          />
        </>
      )}
    </Holder>
  );
}
