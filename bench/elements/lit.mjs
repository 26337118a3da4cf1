import './lit-badge.mjs'
import { offer } from './work.mjs'

offer(last => last?.updateComplete)
