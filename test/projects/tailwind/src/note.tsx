import { defineElement } from 'elko'
import styles from './note.css?inline'

defineElement('x-note', { styles }, () => <p><slot /></p>)
