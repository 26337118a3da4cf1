import { defineElement } from 'elko'
import tailwind from './tailwind.css?inline'

defineElement('x-badge', { shadow: false, styles: tailwind }, () => <b class="border px-2">New</b>)
