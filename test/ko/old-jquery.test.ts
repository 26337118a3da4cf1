// A file of its own, because Knockout keeps the first jQuery that it sees.
import jQuery from 'jquery1'
import laterJQuery from 'jquery3'
import { likeKnockout } from './differential.js'

function showJQuery(ko, { replace }) {
  replace(globalThis, 'jQuery', jQuery)
  ko.applyBindings({}, document.createElement('div'))
}

likeKnockout('a page with jQuery 1', {
  'closes self-closed tags'(ko, tools) {
    showJQuery(ko, tools)
    const markup = '<b data-bind="text: 1" /><x-y /><br /><i data-bind="text: 2" />'
    tools.register('two-parts', { template: markup, synchronous: true })
    tools.bind(
      `<script type="text/html" id="parts">${markup}</script>
      <two-parts></two-parts><p data-bind="template: 'parts'"></p><p data-bind="html: markup"></p>`,
      { markup },
    )
    for (const text of [markup, '<b/>', '<tr><td /></tr>', '<!-- a --><option />', ' a ', '']) {
      tools.note(ko.utils.parseHtmlFragment(text))
    }
  },
  ...Object.fromEntries(Object.entries({ 'is gone from window': undefined, 'is replaced': laterJQuery }).map(
    ([title, next]) => [`goes on using it when it ${title}`, (ko, tools) => {
      showJQuery(ko, tools)
      globalThis.jQuery = next
      const name = ko.observable('a')
      tools.bind('<input data-bind="value: name">', { name })
      const input = jQuery(tools.$('input')).data('kept', true).val('b').trigger('change')
      ko.cleanNode(tools.root)
      tools.note(name(), input.data('kept'))
    }],
  )),
})
