import * as ko from 'knockout'

window.result = new Promise(resolve => {
  // eslint-disable-next-line no-import-assign -- webpack allows it where the module is CommonJS
  ko.onError = error => resolve(error.message)
  window.onerror = () => true
  ko.tasks.schedule(() => { throw new Error('heard') })
})
