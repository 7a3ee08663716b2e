import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('mc-') } } }), svelte()],
  esbuild: { jsx: 'automatic' },
  // Development builds of the frameworks print the warnings that the tests look for.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: {
    minify: false,
    target: 'es2022',
    rollupOptions: {
      input: ['react', 'hydrate', 'vue', 'svelte', 'angular', 'plain', 'lists', 'components'].map(
        (name) => `${name}.html`,
      ),
    },
  },
};
