<?php

declare(strict_types=1);

add_theme_support('align-wide');
add_action('widgets_init', fn (): string => register_sidebar(['id' => 'side', 'name' => 'Side']));
add_action('wp_enqueue_scripts', function (): void {
    wp_enqueue_style('classic', get_stylesheet_uri());
});
if (isset($_GET['own-tags'])) {
    add_filter('motion_clip_load', '__return_true');
}
