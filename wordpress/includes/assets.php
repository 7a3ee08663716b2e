<?php

/**
 * Loads the script, on the pages that need it.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

const VERSION = '0.0.0';

/** Themes let these blocks reach out of a post's column. */
const WIDE_BLOCKS = '[data-mc-confine=post]:has(.alignfull,.alignwide,.alignleft,.alignright){clip-path:inset(-6px -100vw)}';

/** A block that comes in from the side must not make the page scroll that way. */
const NO_WIDENING = ':where(body:has([data-mc-block])){overflow-x:clip}';

function url_of( string $file ): string {
	return plugins_url( $file, __DIR__ );
}

/** Cloudflare, Autoptimize, LiteSpeed, WP Rocket and Jetpack Boost each leave a script alone for one of these. */
const NOT_TO_BE_MOVED = array(
	'data-cfasync'       => 'false',
	'data-noptimize'     => '1',
	'data-no-optimize'   => '1',
	'data-no-defer'      => '1',
	'data-no-minify'     => '1',
	'data-nowprocket'    => '1',
	'data-jetpack-boost' => 'ignore',
);

function text_in( string $path ): string {
	// phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- It is a local file.
	return (string) file_get_contents( $path );
}

function register_assets(): void {
	wp_register_script( 'motion-clip', url_of( 'dist/motion-clip.js' ), array(), VERSION, false );
	wp_register_script( 'motion-clip-enter', url_of( 'dist/enter.js' ), array(), VERSION, false );
	wp_register_script( 'motion-clip-loader', false, array(), VERSION, false );
	wp_register_style( 'motion-clip', false, array(), VERSION );
}

/** The library finds its features by its own address, so it must be a module, and stay where it is. */
function describe_script( array $attributes ): array {
	$id      = $attributes['id'] ?? null;
	$is_file = in_array( $id, array( 'motion-clip-js', 'motion-clip-enter-js' ), true );
	if ( $is_file ) {
		$attributes['type'] = 'module';
	}
	return $is_file || 'motion-clip-loader-js-after' === $id ? $attributes + NOT_TO_BE_MOVED : $attributes;
}

/** Every page gets these few lines. They are for tags that no filter sees, such as a theme's own, or those that come later. */
function watch_for_tags(): void {
	$folder = dirname( __DIR__ );
	// In pieces, the address is out of sight of a CDN that rewrites the page. The site's own copy needs no CORS.
	$site    = preg_replace( '#(?<=[^/])/(?!/).*#', '', site_url() );
	$address = wp_json_encode( array( $site, ...explode( '/', ltrim( (string) wp_parse_url( url_of( 'dist' ), PHP_URL_PATH ), '/' ) ) ) );
	wp_enqueue_script( 'motion-clip-loader' );
	wp_add_inline_script( 'motion-clip-loader', str_replace( 'MOTION_CLIP_FOLDER', (string) $address, text_in( "$folder/loader.js" ) ) );
	// Inline, since it must be there before the first paint.
	wp_enqueue_style( 'motion-clip' );
	wp_add_inline_style( 'motion-clip', text_in( "$folder/dist/motion-clip.css" ) . WIDE_BLOCKS . NO_WIDENING . OWN_TIMING );
}

/** After the head has been printed, WordPress puts it in the footer. */
function load(): void {
	if ( ! is_admin() ) {
		wp_enqueue_script( 'motion-clip' );
	}
}

/** A filter that changes nothing. An automatic excerpt is made of the whole post, but loses its tags. */
function load_for( string $html ): string {
	$is_lost = doing_filter( 'get_the_excerpt' ) && current_filter() !== 'get_the_excerpt';
	if ( ! $is_lost && has_tags( $html ) ) {
		load();
	}
	return $html;
}

function needs_engine( string $content ): bool {
	$asks = function ( array $blocks ) use ( &$asks ): bool {
		foreach ( $blocks as $block ) {
			$settings = settings_of( $block );
			if ( ( $settings && ! plain_entrance_of( $settings ) ) || $asks( $block['innerBlocks'] ) ) {
				return true;
			}
		}
		return false;
	};
	return has_tags( $content ) || ( false !== strpos( $content, '"motionClip":' ) && $asks( parse_blocks( $content ) ) );
}

/** A block theme has made its whole page by now. A classic one prints the head first, so this looks ahead. */
function load_early(): void {
	watch_for_tags();
	$post     = is_singular() ? get_queried_object() : null;
	$expected = ! wp_is_block_theme() && $post instanceof \WP_Post && needs_engine( $post->post_content );

	/**
	 * Whether to load the script from the head of this page, though no post has asked for it.
	 * A theme that writes tags of its own has them start sooner this way.
	 */
	if ( apply_filters( 'motion_clip_load', (bool) $expected ) ) {
		load();
	}
}
