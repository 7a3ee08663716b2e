export default {
  compatibilityDate: '2026-01-01',
  modules: ['motion-clip/nuxt'],
};
