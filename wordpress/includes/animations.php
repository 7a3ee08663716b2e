<?php

/**
 * Marks each animated block, so that its tags can find it.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

function settings_of( ?array $block ): ?array {
	return read_settings( entry_of( $block, 'attrs', 'metadata', 'motionClip' ) );
}

function moves_children( ?array $block ): bool {
	return (bool) entry_of( settings_of( $block ), 'selector' );
}

function note_parent( array $block, ?array $source = null, ?\WP_Block $holder = null ): array {
	return $holder ? array( 'motionClipIsItem' => moves_children( $holder->parsed_block ) ) + $block : $block;
}

/** Some blocks, such as Navigation, render their children themselves, and tell no filter whose they are. */
function is_item( array $block ): bool {
	return (bool) ( $block['motionClipIsItem'] ?? moves_children( \WP_Block_Supports::$block_to_render ) );
}

/** It follows from the block alone, so that no other block has it in markup that a later request adds to the page. */
function id_of( string $html, array $settings ): string {
	static $counts   = array();
	$hash            = substr( md5( get_the_ID() . wp_json_encode( $settings ) . $html ), 0, 10 );
	$counts[ $hash ] = ( $counts[ $hash ] ?? 0 ) + 1;
	return "b{$counts[$hash]}-$hash";
}

function can_be_animated(): bool {
	// These lose their markup, or have no place for its tags.
	if ( is_feed() || doing_filter( 'get_the_excerpt' ) ) {
		return false;
	}
	return has_no_footer() ? doing_filter( 'the_content' ) : ! is_admin();
}

/** Stands on a block's own element, if it has one. */
function root_of( string $html ): ?\WP_HTML_Tag_Processor {
	$tags = new \WP_HTML_Tag_Processor( $html );
	do {
		$found = $tags->next_tag();
	} while ( $found && in_array( $tags->get_tag(), array( 'STYLE', 'SCRIPT', 'LINK' ), true ) );
	return $found ? $tags : null;
}

function animate_block( string $html, array $block ): string {
	$settings = settings_of( $block );
	$is_item  = is_item( $block );
	$root     = ( $settings || $is_item ) && can_be_animated() ? root_of( $html ) : null;
	if ( ! $root ) {
		return $html;
	}
	if ( $is_item ) {
		$root->set_attribute( 'data-mc-item', true );
	}
	if ( $settings && ! enter_plainly( $root, $settings ) ) {
		$id = id_of( $html, $settings );
		// A pattern or a template part has no element of its own, and shares that of its first block.
		$root->set_attribute( 'data-mc-block', trim( $root->get_attribute( 'data-mc-block' ) . " $id" ) );
		$waits = 'entrance' === $settings['category'] || in_array( $settings['preset'], array( 'type', 'count' ), true );
		if ( $waits && in_array( $settings['event'], array( 'view', 'load', 'scroll' ), true ) ) {
			$root->set_attribute( 'data-mc-cloak', true );
		}
		waiting_tags()[ $id ] = trigger_of( $settings, $id, text_of( $block['blockName'] ?? '' ) );
		load();
	}
	return $root->get_updated_html();
}
