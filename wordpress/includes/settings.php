<?php

/**
 * Reads a block's stored settings. Anything that is not in the tables is left out.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

const SETTINGS_VERSION = 1;

const EVENTS = array( 'view', 'load', 'hover', 'click', 'scroll' );

const NUMBER = '-?\d{1,9}(?:\.\d{1,9})?';

/**
 * For some roles, WordPress escapes a block's attributes as it saves them.
 *
 * @param mixed $value
 */
function text_of( $value ): string {
	$value = is_string( $value ) ? htmlspecialchars_decode( $value, ENT_NOQUOTES ) : $value;
	if ( is_bool( $value ) ) {
		return $value ? 'true' : 'false';
	}
	return is_scalar( $value ) ? trim( (string) $value ) : '';
}

/**
 * What lies under some keys of nested arrays, if they are that.
 *
 * @param mixed $value
 * @return mixed
 */
function entry_of( $value, string ...$keys ) {
	foreach ( $keys as $key ) {
		$value = is_array( $value ) ? $value[ $key ] ?? null : null;
	}
	return $value;
}

/** @param mixed $value */
function matching( string $pattern, $value ): ?string {
	return preg_match( "/^(?:$pattern)$/Du", text_of( $value ) ) ? text_of( $value ) : null;
}

/** @param mixed $value */
function among( array $allowed, $value ): ?string {
	return in_array( text_of( $value ), $allowed, true ) ? text_of( $value ) : null;
}

function within( array $rule, ?string $text ): ?string {
	$amount = (float) $text;
	$fits   = $amount >= ( $rule['min'] ?? -INF ) && $amount <= ( $rule['max'] ?? INF );
	return $fits && ( empty( $rule['integer'] ) || floor( $amount ) === $amount ) ? $text : null;
}

/**
 * An option's value as the tag takes it, if it follows its rule.
 *
 * @param mixed $value
 */
function option_of( array $rule, $value ): ?string {
	switch ( $rule['type'] ) {
		case 'enum':
			return among( $rule['values'], $value );
		case 'boolean':
			return among( array( 'true', 'false' ), $value );
		case 'number':
			return within( $rule, matching( NUMBER, $value ) );
		case 'measurement':
			return within( $rule, matching( NUMBER . '(?:' . implode( '|', $rule['units'] ) . ')?', $value ) );
		case 'color':
			return matching( '#[\da-fA-F]{3,8}|[a-z]{3,24}|(?:rgb|hsl)a?\([\d\s.,%\/]{5,60}\)', $value );
		default:
			// In quotes, text is neither a list nor a dynamic value.
			return is_string( $value ) && '' !== $value ? '"' . addcslashes( htmlspecialchars_decode( $value, ENT_NOQUOTES ), '"\'\\' ) . '"' : null;
	}
}

/** @param mixed $given An object, or a list as it is written in a tag. */
function options_of( array $rules, $given ): ?string {
	if ( is_string( $given ) ) {
		preg_match_all( '/([\w-]+)\s*:\s*([^;]*)/', $given, $found );
		$given = array_combine( $found[1], $found[2] );
	}
	$entries = array();
	foreach ( is_array( $given ) ? array_intersect_key( $given, $rules ) : array() as $name => $value ) {
		$text = option_of( $rules[ $name ], $value );
		if ( null !== $text ) {
			$entries[] = "$name: $text";
		}
	}
	return $entries ? implode( '; ', $entries ) : null;
}

/**
 * Gives each setting as the text of an attribute, or nothing if the block is not to be animated.
 *
 * @param mixed $stored
 */
function read_settings( $stored ): ?array {
	if ( ! is_array( $stored ) || ( $stored['version'] ?? null ) !== SETTINGS_VERSION ) {
		return null;
	}
	$name   = text_of( $stored['preset'] ?? '' );
	$preset = motion_clip_allowed( 'presets' )[ $name ] ?? null;
	if ( ! $preset ) {
		return null;
	}
	$time = '\d{1,6}';
	return array(
		'preset'   => $name,
		'category' => $preset['category'],
		'event'    => among( EVENTS, $stored['event'] ?? '' ) ?? 'view',
		'duration' => matching( $time, $stored['duration'] ?? '' ),
		'delay'    => matching( "$time|@stagger\($time, ?$time\)", $stored['delay'] ?? '' ),
		'easing'   => among( motion_clip_allowed( 'easings' ), $stored['easing'] ?? '' ),
		'repeats'  => matching( '[1-9]\d?|infinite', $stored['repeats'] ?? '' ),
		'options'  => options_of( $preset['options'], $stored['options'] ?? array() ),
		'split'    => $preset['splits'] ? among( array( 'words', 'chars', 'lines' ), $stored['split'] ?? '' ) : null,
		'selector' => matching( '> ?\*', $stored['selector'] ?? '' ),
		'media'    => matching( '\((?:min|max)-width: ?\d{1,4}px\)', $stored['media'] ?? '' ),
	);
}
