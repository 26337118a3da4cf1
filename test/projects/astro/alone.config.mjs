import recipe from './recipe.config.mjs'

export default {
  ...recipe,
  srcDir: 'alone',
  devToolbar: { enabled: false },
  // Otherwise Vite reloads the page when it meets this package.
  vite: { optimizeDeps: { include: ['badges'] } },
}
