<?php

/**
 * Loads the script, on the pages that need it.
 */

declare(strict_types=1);

namespace MotionClip;

const VERSION = '0.0.0';

/** Themes let these blocks reach out of a post's column. */
const WIDE_BLOCKS = '[data-mc-confine=post]:has(.alignfull,.alignwide,.alignleft,.alignright){clip-path:inset(-6px -100vw)}';

/** A block that comes in from the side must not make the page scroll that way. */
const NO_WIDENING = ':where(body:has([data-mc-block])){overflow-x:clip}';

function url_of(string $file): string
{
    return plugins_url($file, __DIR__);
}

function register_assets(): void
{
    wp_register_script('motion-clip', url_of('dist/motion-clip.js'), [], VERSION, false);
    // Inline, since it must be there before the first paint.
    wp_register_style('motion-clip', false, [], VERSION);
    wp_add_inline_style('motion-clip', file_get_contents(dirname(__DIR__) . '/dist/motion-clip.css') . WIDE_BLOCKS . NO_WIDENING);
    add_filter('script_loader_tag', __NAMESPACE__ . '\as_module', 10, 3);
}

function as_module(string $tag, string $handle, string $src): string
{
    return $handle === 'motion-clip' ? wp_get_script_tag(['type' => 'module', 'src' => $src]) : $tag;
}

/** After the head has been printed, WordPress puts both in the footer. */
function load(): void
{
    if (!is_admin()) {
        wp_enqueue_script('motion-clip');
        wp_enqueue_style('motion-clip');
    }
}

/**
 * A filter that changes nothing. An automatic excerpt is made of the whole post, but loses its tags.
 *
 * @param mixed $html
 * @return mixed
 */
function load_for($html)
{
    $is_lost = doing_filter('get_the_excerpt') && current_filter() !== 'get_the_excerpt';
    if (is_string($html) && !$is_lost && has_tags($html)) {
        load();
    }
    return $html;
}

/** A block theme has made its whole page by now. A classic one prints the head first, so this looks ahead. */
function load_early(): void
{
    $is_classic = !wp_is_block_theme();
    $post = is_singular() ? get_queried_object() : null;
    $expected = $is_classic && $post instanceof \WP_Post && preg_match('/<mc-|"motionClip":/i', $post->post_content);

    /**
     * Whether to load the script on this page, though no post, widget or template has asked for it.
     * It is for a theme that writes tags of its own.
     */
    if (apply_filters('motion_clip_load', (bool) $expected)) {
        load();
    } elseif ($is_classic) {
        // A widget further down may yet need these few rules.
        wp_enqueue_style('motion-clip');
    }
}
