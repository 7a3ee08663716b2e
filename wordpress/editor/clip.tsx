/** The Clip block. It holds markup; a chosen file becomes one tag of that. */
import { InspectorControls, MediaUpload, MediaUploadCheck, useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps, BlockSaveProps } from '@wordpress/blocks';
import { Button, PanelBody, Placeholder, TextareaControl } from '@wordpress/components';
import { RawHTML, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ClipPreview } from './clip-preview.js';

export type Attributes = { markup: string };

/** Closes what was left open, so that the block stays valid, and escapes `>` in attributes, which WordPress would end the tag at. */
function wellFormed(markup: string): string {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  return template.innerHTML.replace(/<mc-(?:[^>"]|"[^"]*")*>/g, (tag) =>
    tag.replace(/"[^"]*"/g, (value) => value.replaceAll('<', '&lt;').replaceAll('>', '&gt;')),
  );
}

function tagFor(url: string): string {
  // The escapes that it has already stay as they are.
  const address = encodeURI(url)
    .replace(/%25(?=[\da-f]{2})/gi, '%')
    .replaceAll('&', '&amp;');
  return `<mc-clip src="${address}"><mc-trigger event="view"></mc-trigger></mc-clip>`;
}

function Source({ attributes: { markup }, setAttributes }: BlockEditProps<Attributes>): ReactElement {
  return (
    <div style={{ width: '100%' }}>
      <TextareaControl
        __nextHasNoMarginBottom
        label={__('Markup', 'motion-clip')}
        value={markup.replaceAll(' data-mc-owner=""', '')}
        rows={6}
        spellCheck={false}
        onChange={(text) => setAttributes({ markup: text })}
      />
      <MediaUploadCheck>
        <MediaUpload
          title={__('Choose a clip file', 'motion-clip')}
          allowedTypes={['application/json', 'text/html']}
          onSelect={({ url }) => setAttributes({ markup: tagFor(url) })}
          render={({ open }) => (
            <Button __next40pxDefaultSize variant="secondary" onClick={open}>
              {__('Choose a clip file', 'motion-clip')}
            </Button>
          )}
        />
      </MediaUploadCheck>
    </div>
  );
}

export function Edit(props: BlockEditProps<Attributes>): ReactElement {
  const { markup } = props.attributes;
  // The field stays under the author's hands until they leave the block.
  const [isNew, setIsNew] = useState(!markup);
  if (isNew && markup && !props.isSelected) setIsNew(false);
  return (
    <div {...useBlockProps()}>
      <InspectorControls>
        <PanelBody title={__('Clip', 'motion-clip')}>
          <Source {...props} />
        </PanelBody>
      </InspectorControls>
      {(isNew || !markup) && (
        <Placeholder
          icon="controls-play"
          label={__('Clip', 'motion-clip')}
          instructions={__('Paste markup from the playground, or choose a clip file.', 'motion-clip')}
        >
          <Source {...props} />
        </Placeholder>
      )}
      {markup && <ClipPreview markup={wellFormed(markup)} />}
    </div>
  );
}

export function save({ attributes: { markup } }: BlockSaveProps<Attributes>): ReactElement {
  return (
    <div {...useBlockProps.save()}>
      <RawHTML>{wellFormed(markup)}</RawHTML>
    </div>
  );
}
