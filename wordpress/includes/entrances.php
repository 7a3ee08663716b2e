<?php

/**
 * A plain entrance plays from the stylesheet, so its page needs no engine.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

/** Blocks inherit these, and each has settings of its own. */
const OWN_TIMING = ':where([data-mc-block]){--mc-duration:initial;--mc-delay:initial;--mc-easing:initial;--mc-distance:initial}';

/** The value of `data-mc-enter` and the styles that say what some settings do, if they can. */
function plain_entrance_of( array $settings ): ?array {
	$entrance = motion_clip_allowed( 'entrances' )[ $settings['preset'] ] ?? null;
	$is_more  = array_filter( array( $settings['split'], $settings['selector'], $settings['media'], $settings['repeats'] ) );
	if ( ! $entrance || $is_more || ! in_array( $settings['event'], array( 'view', 'load' ), true ) || ! is_numeric( $settings['delay'] ?? 0 ) ) {
		return null;
	}
	preg_match_all( '/([\w-]+): ([^;]*)/', $settings['options'] ?? '', $found );
	$options  = array_diff_assoc( array_combine( $found[1], $found[2] ), $entrance['defaults'] );
	$distance = $options['distance'] ?? null;
	if ( array_diff( array_keys( $options ), array( $entrance['option'], 'distance' ) ) ) {
		return null;
	}
	$styles = array(
		'--mc-duration' => isset( $settings['duration'] ) ? "{$settings['duration']}ms" : null,
		'--mc-delay'    => isset( $settings['delay'] ) ? "{$settings['delay']}ms" : null,
		'--mc-easing'   => motion_clip_allowed( 'curves' )[ $settings['easing'] ?? '' ] ?? null,
		'--mc-distance' => is_numeric( $distance ) ? "{$distance}px" : $distance,
	);
	$css    = '';
	foreach ( array_filter( $styles ) as $name => $value ) {
		$css .= "$name:$value;";
	}
	return array( trim( $settings['preset'] . ' ' . ( $options[ $entrance['option'] ] ?? '' ) ), $css );
}

/** Gives a block its entrance as attributes. Returns false if it needs tags. */
function enter_plainly( \WP_HTML_Tag_Processor $root, array $settings ): bool {
	// A pattern shares the element of its first block, which has room for one such entrance.
	$entrance = null === $root->get_attribute( 'data-mc-enter' ) ? plain_entrance_of( $settings ) : null;
	if ( ! $entrance ) {
		return false;
	}
	$root->set_attribute( 'data-mc-enter', $entrance[0] );
	$root->set_attribute( 'data-mc-block', $root->get_attribute( 'data-mc-block' ) ?? '' );
	if ( $entrance[1] ) {
		$root->set_attribute( 'style', $entrance[1] . $root->get_attribute( 'style' ) );
	}
	if ( ! is_admin() ) {
		wp_enqueue_script( 'motion-clip-enter' );
	}
	return true;
}
