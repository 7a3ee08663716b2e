<?php

/**
 * The tags of animated blocks. They wait for the footer, where they disturb no layout, unless their block travels without it.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

/** Which part of a block's passage each kind of effect follows. An entrance must end even at the foot of a page. */
const RANGES = array(
	'entrance' => 'entry',
	'exit'     => 'exit',
);

/** By the id of their block. */
function waiting_tags(): \ArrayObject {
	static $tags;
	return $tags ??= new \ArrayObject();
}

function tag_of( string $name, array $attributes, string $inside = '' ): string {
	$written = '';
	foreach ( array_filter( $attributes, 'is_string' ) as $key => $value ) {
		// Unlike `esc_attr`, this also escapes what looks like an entity, which could otherwise end a quoted option.
		$written .= " $key=\"" . htmlspecialchars( $value, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ) . '"';
	}
	return "<$name$written>$inside</$name>";
}

function trigger_of( array $settings, string $id, string $name ): string {
	$block              = "[data-mc-block~=$id]";
	$event              = $settings['event'];
	$effect             = array_intersect_key( $settings, array_flip( array( 'preset', 'duration', 'delay', 'easing', 'repeats', 'options', 'split' ) ) );
	$effect['selector'] = 'lottie' === $settings['preset'] ? ':scope' : ( $settings['selector'] ? children_of( $block, $name ) : $block );
	// An entrance that turned back would leave its block hidden.
	$replays = 'hover' === $event && in_array( $settings['category'], array( 'entrance', 'text' ), true );
	$trigger = array(
		'event'       => $replays ? 'pointerenter' : $event,
		'overlap'     => $replays ? 'ignore' : null,
		'source'      => 'load' === $event ? null : $block,
		'range'       => 'scroll' === $event ? RANGES[ $settings['category'] ] ?? 'cover' : null,
		'media'       => $settings['media'],
		// WordPress's router would otherwise turn the last page's tag into this one, which has fired already.
		'data-wp-key' => $id,
	);
	$effect  = tag_of( 'mc-effect', 'scroll' === $event ? array( 'repeats' => null ) + $effect : $effect );
	return 'lottie' === $settings['preset'] ? clip_of( $block, $trigger, $effect ) : tag_of( 'mc-trigger', $trigger, $effect );
}

/** A clip shows its first frame before its trigger fires, which a reaction does not. */
function clip_of( string $block, array $trigger, string $effect ): string {
	$clip    = array( 'scope' => $block ) + array_intersect_key( $trigger, array_flip( array( 'media', 'data-wp-key' ) ) );
	$trigger = array( 'action' => 'click' === $trigger['event'] ? 'restart' : null ) + array_intersect_key( $trigger, array_flip( array( 'event', 'range' ) ) );
	return tag_of( 'mc-clip', $clip, $effect . tag_of( 'mc-trigger', $trigger ) );
}

/** A selector for the blocks inside a block, however many wrappers lie between. In a Query Loop, they are its posts. */
function children_of( string $block, string $name ): string {
	return array(
		'core/query'         => "$block .wp-block-post-template > *",
		'core/post-template' => "$block > *",
	)[ $name ] ?? "$block [data-mc-item]:not($block [data-mc-item] *)";
}

/** Takes the tags of the blocks that are in some markup. */
function tags_for( string $html ): string {
	$own = array_filter( waiting_tags()->getArrayCopy(), fn ( string $id ): bool => strpos( $html, $id ) !== false, ARRAY_FILTER_USE_KEY );
	waiting_tags()->exchangeArray( array_diff_key( waiting_tags()->getArrayCopy(), $own ) );
	return implode( '', $own );
}

/** A Query Loop that pages in place has all that is inside it replaced, and nothing else. */
function send_with_region( string $html, array $block ): string {
	$end = strrpos( $html, '</' );
	return $end && entry_of( $block, 'attrs', 'enhancedPagination' ) ? substr_replace( $html, tags_for( $html ), $end, 0 ) : $html;
}

function has_no_footer(): bool {
	return wp_is_serving_rest_request() || wp_is_json_request() || wp_doing_ajax();
}

function send_with_content( string $html ): string {
	return has_no_footer() ? $html . tags_for( $html ) : $html;
}

function print_animations(): void {
	// phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- `tag_of` has escaped each value.
	echo implode( '', waiting_tags()->exchangeArray( array() ) );
}
