<?php

/**
 * Marks each animated block, and prints its tags in the footer, where they disturb no layout.
 */

declare(strict_types=1);

namespace MotionClip;

/** Which part of a block's passage each kind of effect follows. An entrance must end even at the foot of a page. */
const RANGES = ['entrance' => 'entry', 'exit' => 'exit'];

function waiting_tags(): \ArrayObject
{
    static $tags;
    return $tags ??= new \ArrayObject();
}

function tag_of(string $name, array $attributes, string $inside = ''): string
{
    $written = '';
    foreach (array_filter($attributes, 'is_string') as $key => $value) {
        // Unlike `esc_attr`, this also escapes what looks like an entity, which could otherwise end a quoted option.
        $written .= " $key=\"" . htmlspecialchars($value, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8') . '"';
    }
    return "<$name$written>$inside</$name>";
}

function trigger_of(array $settings, string $block, string $name): string
{
    $event = $settings['event'];
    $effect = array_intersect_key($settings, array_flip(['preset', 'duration', 'delay', 'easing', 'repeats', 'options', 'split']));
    $effect['selector'] = $settings['selector'] ? children_of($block, $name) : $block;
    // An entrance that turned back would leave its block hidden.
    $replays = $event === 'hover' && in_array($settings['category'], ['entrance', 'text'], true);
    $trigger = [
        'event' => $replays ? 'pointerenter' : $event,
        'overlap' => $replays ? 'ignore' : null,
        'source' => $event === 'load' ? null : $block,
        'range' => $event === 'scroll' ? RANGES[$settings['category']] ?? 'cover' : null,
        'media' => $settings['media'],
    ];
    return tag_of('mc-trigger', $trigger, tag_of('mc-effect', $event === 'scroll' ? ['repeats' => null] + $effect : $effect));
}

/** A selector for the items of a block. Some have them further in, and a classic theme gives a group an inner box. */
function children_of(string $block, string $name): string
{
    $inner = '.wp-block-group__inner-container';
    return [
        'core/cover' => "$block > .wp-block-cover__inner-container > *",
        'core/query' => "$block .wp-block-post-template > *",
        'core/group' => "$block > :not($inner), $block > $inner > *",
    ][$name] ?? "$block > *";
}

function animate_block(?string $html, array $block): ?string
{
    $settings = read_settings($block['attrs']['metadata']['motionClip'] ?? null);
    // These have no footer, or lose their markup.
    if (!$settings || !$html || is_admin() || is_feed() || wp_is_json_request() || doing_filter('get_the_excerpt')) {
        return $html;
    }
    $tags = new \WP_HTML_Tag_Processor($html);
    $id = wp_unique_id('b');
    do {
        $found = $tags->next_tag();
    } while ($found && in_array($tags->get_tag(), ['STYLE', 'SCRIPT', 'LINK'], true));
    if (!$found) {
        return $html;
    }
    // A pattern or a template part has no element of its own, and shares that of its first block.
    $tags->set_attribute('data-mc-block', trim($tags->get_attribute('data-mc-block') . " $id"));
    $waits = $settings['category'] === 'entrance' || in_array($settings['preset'], ['type', 'count'], true);
    if ($waits && in_array($settings['event'], ['view', 'load', 'scroll'], true)) {
        $tags->set_attribute('data-mc-cloak', true);
    }
    waiting_tags()->append(trigger_of($settings, "[data-mc-block~=$id]", (string) $block['blockName']));
    load();
    return $tags->get_updated_html();
}

function print_animations(): void
{
    echo implode('', waiting_tags()->exchangeArray([]));
}
