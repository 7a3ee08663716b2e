import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { site } from './support.mjs';

test('every hook takes any arguments, and passes on unchanged what it does not understand', () => {
  const { hooks, faults } = JSON.parse(
    site.php(`
      require_once 'wp-admin/includes/admin.php';
      set_error_handler(fn ($level, $message, $file) => str_contains($file, 'motion-clip') ? throw new Error($message) : true);
      // WordPress itself warns that a block or a route is registered twice.
      add_filter('doing_it_wrong_trigger_error', '__return_false');
      $thing = new stdClass();
      $odd = [null, false, 1, 1.5, 'x', [], [null, 1, $thing], $thing, get_post(1), ['attrs' => $thing], ['attrs' => ['ref' => [], 'metadata' => ['motionClip' => ['version' => 1, 'preset' => 'fade-in', 'options' => [[]], 'delay' => $thing]]]], ['id' => [], 'extended_valid_elements' => ['a']]];
      $calls = [[]];
      foreach ([...$odd, '<p><mc-clip></mc-clip></p>'] as $a) {
        $calls[] = [$a];
        foreach ($odd as $b) array_push($calls, [$a, $b], [$a, $b, $b]);
      }
      [$hooks, $faults] = [[], []];
      foreach ($GLOBALS['wp_filter'] as $hook => $all) foreach (array_merge(...$all->callbacks) as ['function' => $call]) {
        $name = is_array($call) ? (is_string($call[0]) ? implode('::', $call) : '') : (is_string($call) ? $call : (new ReflectionFunction($call))->getFileName());
        if (!preg_match('/MotionClip|plugins.motion-clip/', $name)) continue;
        $hooks[] = $hook;
        $isAction = preg_match('/^(init|wp_enqueue_scripts|wp_footer|enqueue_block_editor_assets|rest_api_init)$/', $hook);
        foreach ($isAction ? [[], [null], [$thing, 1]] : $calls as $args) {
          try {
            ob_start();
            $result = $call(...$args);
            $first = $args[0] ?? null;
            if (!$isAction && !is_array($first) && !(is_string($first) && $first !== 'x') && $result !== $first) throw new Error('changed');
          } catch (Throwable $error) {
            $faults["$hook $name: " . $error->getMessage()] = 1;
          } finally {
            ob_end_clean();
          }
        }
      }
      echo json_encode(['hooks' => $hooks, 'faults' => array_keys($faults)]);`),
  );
  assert.deepEqual(faults, []);
  const written = [...readFileSync('wordpress/motion-clip.php', 'utf8').matchAll(/Hooks::add\( '(.*?)'/g)];
  assert.deepEqual(hooks.sort(), written.flatMap(([, names]) => names.split(' ')).sort());
});

test('the calls that other plugins make do no harm', () => {
  const calls =
    "wp_kses('x', null), apply_filters('post_content', 'x'), apply_filters('get_the_excerpt', 'x', 1), apply_filters('render_block_core/block', null)";
  assert.equal(site.php(`echo json_encode([${calls}]);`), '["x","x","x",null]');
});

test("the plugin's files do nothing when they are asked for directly, and its source is beside them", async () => {
  const folder = 'wp-content/plugins/motion-clip';
  const files = readdirSync(`${site.folder}/${folder}`, { recursive: true });
  for (const file of files.filter((name) => name.endsWith('.php'))) {
    assert.match(
      readFileSync(`${site.folder}/${folder}/${file}`, 'utf8'),
      /^defined\( 'ABSPATH' \) \|\| exit;$/m,
      file,
    );
    assert.equal(await (await fetch(`${site.origin}/${folder}/${file}`)).text(), '');
  }
  assert.ok(files.includes('source/elements/index.ts') && files.includes('source/wordpress/editor/panel.tsx'));
});
