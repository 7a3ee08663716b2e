import { registerBlockType, type BlockConfiguration, type BlockInstance } from '@wordpress/blocks';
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

type Animated = BlockInstance<BlockProps['attributes']>;

/** A block that is turned into another type keeps its animation. One that is only wrapped, as in a Group, has it still. */
function keepAnimation(made: Animated, from: Animated | Animated[], index: number, results: Animated[]): Animated {
  const sources = [from].flat();
  const { motionClip } = (sources.length === results.length ? sources[index] : sources[0]).attributes.metadata ?? {};
  const holdsIt = ({ attributes, innerBlocks }: Animated): boolean =>
    !!attributes.metadata?.motionClip || innerBlocks.some(holdsIt);
  if (!motionClip || holdsIt(made) || BARE.test(made.name)) return made;
  return { ...made, attributes: { ...made.attributes, metadata: { ...made.attributes.metadata, motionClip } } };
}

addFilter('blocks.switchToBlockType.transformedBlock', 'motion-clip/keep', keepAnimation);

// The rest of its description comes from the server's reading of block.json.
registerBlockType('motion-clip/clip', { edit: Edit, save } as BlockConfiguration<Attributes>);
