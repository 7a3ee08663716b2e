<?php

declare(strict_types=1);

add_theme_support('align-wide');
add_action('widgets_init', fn (): string => register_sidebar(['id' => 'side', 'name' => 'Side']));
add_action('wp_enqueue_scripts', function (): void {
    wp_enqueue_style('classic', get_stylesheet_uri());
});
if (isset($_GET['theme-tags'])) {
    add_action('wp_footer', function (): void {
        echo '<mc-trigger event="load"><mc-effect selector="footer" to="opacity: 0.5" duration="0"></mc-effect></mc-trigger>';
    }, 99);
}
if (isset($_GET['cdn'])) {
    // Another port is another origin. The test answers for it.
    add_filter('script_loader_src', fn (string $src): string => preg_replace('/:\d+/', ':1', $src));
}
if (isset($_GET['others'])) {
    add_filter('script_loader_tag', fn (string $tag): string => str_replace('<script ', '<script data-other="1" ', $tag), 5);
    add_action('wp_enqueue_scripts', fn (): bool => wp_add_inline_script('motion-clip', 'window.other = 1'), 20);
}
if (isset($_GET['own-tags'])) {
    add_filter('motion_clip_load', '__return_true');
}
