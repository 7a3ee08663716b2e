<?php

/**
 * Marks markup with its owner. The script keeps a marked tag to the elements that have the same mark.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

const OWNER = 'data-mc-owner';

/** The start of one of our tags, also as KSES would mend it. */
const TAG = '<\s*(mc-[a-z0-9-]+)';

/** Elements that have no end tag, or need none. */
const SELF_ENDING = '/^(AREA|BR|COL|EMBED|HR|IMG|INPUT|LINK|META|SOURCE|TRACK|WBR'
	. '|P|LI|D[DT]|T[DHR]|TBODY|THEAD|TFOOT|R[PT]|OPTION|IFRAME|SCRIPT|STYLE|TEXTAREA|TITLE|XMP)$/';

function has_tags( string $html ): bool {
	return (bool) preg_match( '/' . TAG . '/i', $html );
}

/** A mark with no name confines each tag to itself. It can be stored, and holds however the markup is printed. */
function with_bare_marks( string $html ): string {
	return preg_replace( '/' . TAG . '(?: ' . OWNER . '="")?/i', '<$1 ' . OWNER . '=""', $html ) ?? '';
}

function without_bare_marks( string $html ): string {
	return str_replace( ' ' . OWNER . '=""', '', $html );
}

/** Marks every element with a new name. What was marked earlier in this request is another post, and keeps its name. */
function with_named_marks( string $html ): string {
	static $names = array();
	if ( ! has_tags( $html ) ) {
		return $html;
	}
	// An author must not be able to guess another post's name.
	$name    = 'p' . bin2hex( random_bytes( 5 ) );
	$names[] = $name;
	// The first element tells the script where the post is, so no end tag may come before it.
	$html = preg_replace_callback(
		'/^.*?(?=<[a-z])/is',
		fn ( array $lead ): string => preg_replace( '/<\/[^>]*>/', '', $lead[0] ),
		$html,
		1
	) ?? '';

	$tags = new \WP_HTML_Tag_Processor( $html );
	$open = array();
	while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		$tag = $tags->get_tag();
		if ( $tags->is_tag_closer() ) {
			$place = array_search( $tag, array_reverse( $open, true ), true );
			$open  = false === $place ? $open : array_slice( $open, 0, $place );
			continue;
		}
		if ( ! in_array( $tags->get_attribute( OWNER ), $names, true ) ) {
			$tags->set_attribute( OWNER, $name );
		}
		if ( ! preg_match( SELF_ENDING, $tag ) ) {
			$open[] = $tag;
		}
	}
	// An element that is left open would take in whatever the site prints next.
	$ends = implode( '', array_map( fn ( string $tag ): string => '</' . strtolower( $tag ) . '>', array_reverse( $open ) ) );

	// This catches any tag that a browser would find where WordPress's parser does not.
	$unmarked = '/<\s*+(mc-[a-z0-9-]++)(?! ' . OWNER . '="(?:' . implode( '|', $names ) . ')")/i';
	return preg_replace( $unmarked, '<$1 ' . OWNER . "=$name ", $tags->get_updated_html() . $ends ) ?? '';
}
