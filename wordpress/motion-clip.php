<?php

/**
 * Plugin Name: motion-clip
 * Description: Animate any block from a panel in the editor, and play clips that are written as HTML.
 * Version: 0.0.0
 * Requires at least: 6.5
 * Requires PHP: 7.4
 * Text Domain: motion-clip
 * License: MIT
 */

declare(strict_types=1);

defined('ABSPATH') || exit;

foreach (['data', 'allowed', 'assets', 'marks', 'confinement', 'settings', 'animations', 'editor'] as $part) {
    require_once __DIR__ . "/includes/$part.php";
}

add_filter('wp_kses_allowed_html', 'MotionClip\allow_tags', 10, 2);
add_filter('tiny_mce_before_init', 'MotionClip\allow_tags_in_tinymce');
add_filter('upload_mimes', 'MotionClip\allow_clip_files');
add_filter('wp_check_filetype_and_ext', 'MotionClip\recognise_clip_file', 10, 3);

add_action('init', 'MotionClip\register_assets');
add_action('wp_enqueue_scripts', 'MotionClip\load_early');
foreach (['render_block', 'the_content', 'get_the_excerpt', 'widget_text', 'widget_text_content', 'pre_kses'] as $hook) {
    add_filter($hook, 'MotionClip\load_for', PHP_INT_MAX);
}

add_filter('pre_kses', 'MotionClip\confine_filtered', 20, 2);
add_filter('content_pagination', 'MotionClip\confine_pages', 10, 2);
add_filter('post_content', 'MotionClip\confine_field', 10, 2);
add_filter('get_the_excerpt', 'MotionClip\confine_excerpt', 99, 2);
add_filter('render_block_core/block', 'MotionClip\confine_pattern', 10, 2);
add_filter('the_content', 'MotionClip\begin_content', PHP_INT_MIN);
add_filter('the_content', 'MotionClip\end_content', PHP_INT_MAX);

add_filter('render_block', 'MotionClip\animate_block', 20, 2);
add_action('wp_footer', 'MotionClip\print_animations', 19);

add_action('init', 'MotionClip\register_block');
add_action('enqueue_block_editor_assets', 'MotionClip\load_editor');
add_action('rest_api_init', 'MotionClip\register_preview_route');
