<?php

/**
 * The tables that the build makes from the library's own.
 */

declare(strict_types=1);

defined( 'ABSPATH' ) || exit;

/** @param string $kind `kses` or `tinymce` for the allow-lists, `presets` or `easings` for the panel, `entrances` or `curves` for the stylesheet. */
function motion_clip_allowed( string $kind ): array {
	static $lists;
	$lists ??= wp_json_file_decode( dirname( __DIR__ ) . '/allowed.json', array( 'associative' => true ) );
	return $lists[ $kind ];
}
