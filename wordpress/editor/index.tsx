import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType, ReactElement } from 'react';
import { Edit, save, type Attributes } from './clip.js';
import { Panel, type BlockProps } from './panel.js';

/** These print no element that settings could belong to, or do not keep attributes. */
const BARE = /^core\/(freeform|html|missing|shortcode|more|nextpage|legacy-widget)$/;

addFilter(
  'editor.BlockEdit',
  'motion-clip/panel',
  (BlockEdit: ComponentType<BlockProps>) =>
    (props: BlockProps): ReactElement => (
      <>
        <BlockEdit {...props} />
        {props.isSelected && !BARE.test(props.name) && <Panel {...props} />}
      </>
    ),
);

// The rest of its description comes from the server's reading of block.json.
registerBlockType('motion-clip/clip', { edit: Edit, save } as BlockConfiguration<Attributes>);
