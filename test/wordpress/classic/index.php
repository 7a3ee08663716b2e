<?php

declare(strict_types=1);

// Themes print a post in many ways. The address picks one.
$ways = [
    'content' => 'the_content',
    'excerpt' => 'the_excerpt',
    'unfiltered' => fn (): int => print(get_the_content()),
    'raw' => fn (): int => print(get_post()->post_content),
];
?>
<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><?php wp_head(); ?></head>
<body>
<header><p class="wp-block-site-title">Site</p></header>
<main>
<?php while (have_posts()) : ?>
    <?php the_post(); ?>
    <article><div class="entry-content"><?php $ways[$_GET['way'] ?? 'content'](); ?></div></article>
<?php endwhile; ?>
</main>
<footer><p>The end</p><?php dynamic_sidebar('side'); ?></footer>
<?php wp_footer(); ?>
</body>
</html>
