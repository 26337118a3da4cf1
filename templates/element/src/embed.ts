// The start of dist/embed.js. It exports nothing, so that the script adds no global to the page.
import './index.js'
