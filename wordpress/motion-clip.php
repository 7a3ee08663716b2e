<?php

/**
 * Plugin Name: motion-clip
 * Description: Animate any block from a panel in the editor, and play clips that are written as HTML.
 * Version: 0.0.0
 * Requires at least: 6.5
 * Requires PHP: 7.4
 * Text Domain: motion-clip
 * Author: The motion-clip authors
 * License: MIT
 * License URI: https://opensource.org/license/mit
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/includes/class-hooks.php';
require_once __DIR__ . '/includes/data.php';
require_once __DIR__ . '/includes/allowed.php';
require_once __DIR__ . '/includes/assets.php';
require_once __DIR__ . '/includes/marks.php';
require_once __DIR__ . '/includes/confinement.php';
require_once __DIR__ . '/includes/settings.php';
require_once __DIR__ . '/includes/animations.php';
require_once __DIR__ . '/includes/entrances.php';
require_once __DIR__ . '/includes/tags.php';
require_once __DIR__ . '/includes/editor.php';

Hooks::add( 'wp_kses_allowed_html', 'allow_tags' );
Hooks::add( 'tiny_mce_before_init', 'allow_tags_in_tinymce' );
Hooks::add( 'upload_mimes', 'allow_clip_files' );
Hooks::add( 'wp_check_filetype_and_ext', 'recognise_clip_file' );
Hooks::add( 'wp_check_filetype_and_ext', 'recognise_lottie_archive' );

Hooks::add( 'init', 'register_assets' );
Hooks::add( 'wp_enqueue_scripts', 'load_early' );
Hooks::add( 'wp_script_attributes', 'describe_script' );
Hooks::add( 'wp_inline_script_attributes', 'describe_script' );
Hooks::add( 'render_block the_content get_the_excerpt widget_text widget_text_content pre_kses', 'load_for', PHP_INT_MAX );

Hooks::add( 'pre_kses', 'confine_filtered', 20 );
Hooks::add( 'content_pagination', 'confine_pages' );
Hooks::add( 'post_content', 'confine_field' );
Hooks::add( 'get_the_excerpt', 'confine_excerpt', 99 );
Hooks::add( 'render_block_core/block', 'confine_pattern' );
Hooks::add( 'the_content', 'begin_content', PHP_INT_MIN );
Hooks::add( 'the_content', 'end_content', PHP_INT_MAX );

Hooks::add( 'render_block_data', 'note_parent' );
Hooks::add( 'render_block', 'animate_block', 20 );
Hooks::add( 'render_block_core/query', 'send_with_region', 20 );
Hooks::add( 'the_content', 'send_with_content', PHP_INT_MAX );
Hooks::add( 'wp_footer', 'print_animations', 19 );

Hooks::add( 'init', 'register_block' );
Hooks::add( 'enqueue_block_editor_assets', 'load_editor' );
Hooks::add( 'rest_api_init', 'register_preview_route' );
