// Runs before the page is drawn.
import { applyChosenTheme } from './theme.js'

/** The catalog was once at the site's root, so links to its stories point at the home page. */
function followStoryLink(): void {
  if (location.hash.startsWith('#/')) location.replace(`stories/${location.search}${location.hash}`)
}

applyChosenTheme()
if (document.documentElement.dataset.section === 'home') {
  followStoryLink()
  addEventListener('hashchange', followStoryLink)
}
