import { defineElement } from 'elko'
import tailwind from './tailwind.css?inline'

defineElement('x-card', { styles: tailwind }, () => <p class="border p-4 shadow-md"><slot /></p>)
