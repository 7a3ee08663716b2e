<?php
/**
 * Plugin Name: motion-clip
 * Description: Animation written as HTML. Loads the script, and lets authors use its tags.
 * Version: 0.0.0
 * Requires at least: 5.9
 * License: MIT
 */

defined('ABSPATH') || exit;

function motion_clip_allowed($kind) {
    static $lists;
    $lists = $lists ?: wp_json_file_decode(__DIR__ . '/allowed.json', ['associative' => true]);
    return $lists[$kind];
}

add_action('wp_enqueue_scripts', function () {
    wp_enqueue_style('motion-clip', plugins_url('dist/motion-clip.css', __FILE__), [], '0.0.0');
    wp_enqueue_script('motion-clip', plugins_url('dist/motion-clip.js', __FILE__), [], '0.0.0');
});

add_filter('script_loader_tag', function ($tag, $handle, $src) {
    return $handle === 'motion-clip' ? wp_get_script_tag(['type' => 'module', 'src' => $src]) : $tag;
}, 10, 3);

// Only posts get the tags. Comments are filtered under another context.
add_filter('wp_kses_allowed_html', function ($tags, $context) {
    return $context === 'post' ? array_merge($tags, motion_clip_allowed('kses')) : $tags;
}, 10, 2);

add_filter('tiny_mce_before_init', function ($settings) {
    foreach (motion_clip_allowed('tinymce') as $name => $list) {
        $settings[$name] = empty($settings[$name]) ? $list : $settings[$name] . ',' . $list;
    }
    return $settings;
});

// An author who may not post script may not animate the rest of the site either.
// The wrapper is a tag that such an author cannot write, and their own tags are balanced, so they cannot close it.
add_filter('the_content', function ($content) {
    $post = get_post();
    $confined = apply_filters('motion_clip_confine', !$post || !user_can($post->post_author, 'unfiltered_html'), $post);
    if (!$confined || stripos($content, '<mc-') === false) {
        return $content;
    }
    return '<motion-post data-mc-confine style="display: block">' . force_balance_tags($content) . '</motion-post>';
}, 99);
