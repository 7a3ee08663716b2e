<?php

/**
 * The panel and the Clip block, in the editor.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

const EDITOR_NEEDS = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-hooks', 'wp-i18n' );

/** It stores plain markup, which is filtered and confined with the rest of its post. */
function register_block(): void {
	register_block_type( dirname( __DIR__ ) . '/editor/block.json' );
}

function load_editor(): void {
	wp_enqueue_script( 'motion-clip-editor', url_of( 'editor/editor.js' ), EDITOR_NEEDS, VERSION, true );
	wp_enqueue_style( 'motion-clip-editor', url_of( 'editor/editor.css' ), array(), VERSION );
	wp_set_script_translations( 'motion-clip-editor', 'motion-clip', dirname( __DIR__ ) . '/languages' );
	$data = array(
		'script'  => add_query_arg( 'ver', VERSION, url_of( 'dist/motion-clip.js' ) ),
		'presets' => motion_clip_allowed( 'presets' ),
		'easings' => motion_clip_allowed( 'easings' ),
	);
	wp_add_inline_script( 'motion-clip-editor', 'window.motionClipEditor = ' . wp_json_encode( $data ), 'before' );
}

function register_preview_route(): void {
	register_rest_route(
		'motion-clip/v1',
		'/filter',
		array(
			'methods'             => 'POST',
			'args'                => array(
				'markup' => array(
					'type'     => 'string',
					'required' => true,
				),
			),
			'permission_callback' => fn (): bool => current_user_can( 'edit_posts' ),
			'callback'            => __NAMESPACE__ . '\filter_preview',
		)
	);
}

/** Markup as it will be once this user has saved it. */
function filter_preview( \WP_REST_Request $request ): array {
	$markup = $request['markup'];
	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- It runs WordPress's own filters, as saving does.
	$saved = current_user_can( 'unfiltered_html' ) ? $markup : wp_unslash( apply_filters( 'content_save_pre', wp_slash( $markup ) ) );
	return array( 'markup' => without_bare_marks( $saved ) );
}
