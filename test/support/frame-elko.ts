import * as elko from 'elko'

window.elko = elko
