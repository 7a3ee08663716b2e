<?php

/**
 * Lets the tags and clip files through WordPress's filters.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

/** Only posts get the tags. Comments are filtered under another context. */
function allow_tags( array $tags, string $context ): array {
	return 'post' === $context ? array_merge( $tags, motion_clip_allowed( 'kses' ) ) : $tags;
}

function allow_tags_in_tinymce( array $settings ): array {
	foreach ( motion_clip_allowed( 'tinymce' ) as $name => $list ) {
		if ( empty( $settings[ $name ] ) ) {
			$settings[ $name ] = $list;
		} elseif ( is_string( $settings[ $name ] ) ) {
			$settings[ $name ] .= ',' . $list;
		}
	}
	return $settings;
}

function allow_clip_files( array $types ): array {
	return $types + array(
		'json'   => 'application/json',
		'lottie' => 'application/zip',
	);
}

/**
 * Whether some JSON is a clip or a Lottie animation.
 *
 * @param mixed $json
 */
function is_playable( $json ): bool {
	return in_array( entry_of( $json, 'kind' ), array( 'clip', 'geom-board' ), true ) || ( is_array( entry_of( $json, 'layers' ) ) && is_numeric( entry_of( $json, 'fr' ) ) );
}

/** A `.lottie` is a zip with a manifest, and a zip names its files in plain text. */
function recognise_lottie_archive( array $found, string $path, string $name ): array {
	if ( ! preg_match( '/\.lottie$/i', $name ) || ! is_file( $path ) ) {
		return $found;
	}
	$bytes  = text_in( $path );
	$is_one = strncmp( $bytes, 'PK', 2 ) === 0 && strpos( $bytes, 'manifest.json' ) !== false;
	return array(
		'ext'  => $is_one ? 'lottie' : false,
		'type' => $is_one ? 'application/zip' : false,
	) + $found;
}

/** A server may take JSON with a scene in it for plain text or HTML. This plugin lets in no JSON but a clip's or a Lottie file's. */
function recognise_clip_file( array $found, string $path, string $name ): array {
	if ( ! preg_match( '/\.json$/i', $name ) || ! is_file( $path ) ) {
		return $found;
	}
	$clip = json_decode( preg_replace( '/^\xEF\xBB\xBF/', '', text_in( $path ) ), true );
	if ( is_playable( $clip ) ) {
		return array(
			'ext'  => 'json',
			'type' => 'application/json',
		) + $found;
	}
	remove_filter( 'upload_mimes', array( Hooks::class, 'allow_clip_files' ) );
	$others_allow = wp_check_filetype( $name, get_allowed_mime_types() )['ext'];
	Hooks::add( 'upload_mimes', 'allow_clip_files' );
	return $others_allow ? $found : array(
		'ext'  => false,
		'type' => false,
	) + $found;
}
