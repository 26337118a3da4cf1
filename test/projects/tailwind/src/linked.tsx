import { defineElement } from 'elko'

defineElement('x-linked', { styles: '@import "/linked.css";' }, () => <p><slot /></p>)
