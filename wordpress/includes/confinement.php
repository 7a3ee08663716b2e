<?php

/**
 * An author who may not post script may not animate the rest of the site either, wherever their post is printed.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

function is_confined( ?\WP_Post $post ): bool {
	/** Whether a post's tags reach only that post. */
	return (bool) apply_filters( 'motion_clip_confine', ! $post || ! user_can( (int) $post->post_author, 'unfiltered_html' ), $post );
}

/**
 * Whatever goes through KSES is not trusted: a post as it is saved, or as the Latest Posts block prints it.
 *
 * @param mixed $allowed The name of a context, or a list of tags.
 */
function confine_filtered( string $html, $allowed ): string {
	if ( ! ( 'post' === $allowed || entry_of( $allowed, 'mc-clip' ) !== null ) || ! has_tags( $html ) ) {
		return $html;
	}
	// KSES would take these tags off and publish their code as text.
	$html      = preg_replace( '/<(style|script)\b[^>]*>.*?<\/\1\s*>/is', '', $html ) ?? $html;
	$is_saving = preg_grep( '/_save_pre$/', $GLOBALS['wp_current_filter'] );
	return $is_saving ? with_bare_marks( $html ) : with_named_marks( $html );
}

function marked_as( string $html, ?\WP_Post $post ): string {
	return is_confined( $post ) ? with_bare_marks( $html ) : without_bare_marks( $html );
}

/** For `get_the_content()`, which knows its post. It also covers posts that were saved with no marks. */
function confine_pages( array $pages, ?\WP_Post $post = null ): array {
	return array_map( fn ( $page ) => is_string( $page ) ? marked_as( $page, $post ) : $page, $pages );
}

/** For `get_post_field()`. */
function confine_field( string $html, int $id = 0 ): string {
	return has_tags( $html ) ? marked_as( $html, $id ? get_post( $id ) : null ) : $html;
}

function confine_excerpt( string $html, ?\WP_Post $post = null ): string {
	return is_confined( $post ) ? with_named_marks( $html ) : without_bare_marks( $html );
}

/** A synced pattern is a post with an author of its own. */
function confine_pattern( string $html, array $block = array() ): string {
	$id      = (int) text_of( entry_of( $block, 'attrs', 'ref' ) );
	$pattern = $id ? get_post( $id ) : null;
	return is_confined( $pattern ) ? with_named_marks( $html ) : without_bare_marks( $html );
}

/** Whether each content that is being filtered is confined. One post may print another. */
function contents(): \SplStack {
	static $stack;
	return $stack ??= new \SplStack();
}

/**
 * A theme may pass any post's text through this filter, so marks count as well as the current post.
 * It runs for any value, so that each `end_content` finds its own answer.
 *
 * @param mixed $html
 * @return mixed
 */
function begin_content( $html ) {
	contents()->push( is_confined( get_post() ) || ( is_string( $html ) && stripos( $html, OWNER ) !== false ) );
	return $html;
}

/**
 * @param mixed $html
 * @return mixed
 */
function end_content( $html ) {
	$is_confined = contents()->isEmpty() || contents()->pop();
	return $is_confined && is_string( $html ) ? with_named_marks( $html ) : $html;
}
