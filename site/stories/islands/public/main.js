import 'elko/hydrate'
import { islands } from 'elko/islands'

islands({
  'x-likes': () => import('./likes.js'),
  'x-comments': () => import('./comments.js'),
})
