import { islands } from 'elko/islands'

window.islands = islands
