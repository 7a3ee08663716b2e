<?php

/**
 * An author who may not post script may not animate the rest of the site either, wherever their post is printed.
 */

declare(strict_types=1);

namespace MotionClip;

function is_confined(?\WP_Post $post): bool
{
    /** Whether a post's tags reach only that post. */
    return (bool) apply_filters('motion_clip_confine', !$post || !user_can((int) $post->post_author, 'unfiltered_html'), $post);
}

/**
 * Whatever goes through KSES is not trusted: a post as it is saved, or as the Latest Posts block prints it.
 *
 * @param mixed $html
 * @param array|string $allowed
 * @return mixed
 */
function confine_filtered($html, $allowed)
{
    if (!is_string($html) || !($allowed === 'post' || isset($allowed['mc-clip'])) || !has_tags($html)) {
        return $html;
    }
    // KSES would take these tags off and publish their code as text.
    $html = preg_replace('/<(style|script)\b[^>]*>.*?<\/\1\s*>/is', '', $html) ?? $html;
    $is_saving = preg_grep('/_save_pre$/', $GLOBALS['wp_current_filter']);
    return $is_saving ? with_bare_marks($html) : with_named_marks($html);
}

function marked_as(string $html, ?\WP_Post $post): string
{
    return is_confined($post) ? with_bare_marks($html) : without_bare_marks($html);
}

/** For `get_the_content()`, which knows its post. It also covers posts that were saved with no marks. */
function confine_pages(array $pages, \WP_Post $post): array
{
    return array_map(fn (string $page): string => marked_as($page, $post), $pages);
}

/** For `get_post_field()`. */
function confine_field(string $html, int $id): string
{
    return has_tags($html) ? marked_as($html, get_post($id)) : $html;
}

function confine_excerpt(?string $html, ?\WP_Post $post = null): string
{
    return is_confined($post) ? with_named_marks($html ?? '') : without_bare_marks($html ?? '');
}

/** A synced pattern is a post with an author of its own. */
function confine_pattern(?string $html, array $block): string
{
    $pattern = empty($block['attrs']['ref']) ? null : get_post((int) $block['attrs']['ref']);
    return is_confined($pattern) ? with_named_marks($html ?? '') : without_bare_marks($html ?? '');
}

/** Whether each content that is being filtered is confined. One post may print another. */
function contents(): \SplStack
{
    static $stack;
    return $stack ??= new \SplStack();
}

/** A theme may pass any post's text through this filter, so marks count as well as the current post. */
function begin_content(?string $html): string
{
    contents()->push(is_confined(get_post()) || stripos($html ?? '', OWNER) !== false);
    return $html ?? '';
}

function end_content(?string $html): string
{
    return contents()->isEmpty() || contents()->pop() ? with_named_marks($html ?? '') : $html ?? '';
}
