import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { defineElement } from 'elko'
import { renderElements, renderToString } from 'elko/server'
import { defineSamples, samplePage } from './elements.js'

defineSamples()
defineElement('x-later', {}, () => <p>{Promise.resolve('later')}</p>)
const undo = (markup) => markup.replace(/ elko-ssr="2"/g, '').replace(/<template shadowrootmode.*?<!--\/elko--><\/template>/gs, '')

describe('renderElements', () => {
  it('gives what a view gives', async () => {
    const page = '<main><v1-list elko-props="{&quot;items&quot;:[&quot;a&quot;,&quot;b&quot;]}"><v1-count count="3"></v1-count></v1-list>' +
      '<v1-card>Body <b slot="title">Title</b><i slot="none">held</i></v1-card><v1-lit text="lit"></v1-lit></main>'
    assert.equal(await renderElements(page), renderToString(samplePage))
  })

  const pages = [
    '\uFEFF<!DOCTYPE html>\r\n<HTML><BODY class=a><?php echo 1 ?><V1-COUNT COUNT=3 label=\'&eacute;\' >\r\n</V1-COUNT><p>&copy',
    '<tr><td><v1-count count=3 label=é></v1-count>',
    '<table><tr><td>a</td></tr><v1-count count=3 label=é></v1-count></table>',
    '<v1-count label=é count=3 id=a/>',
    '<v1-count label=é count="3"/>',
    '<v1-count label=é count=3 id=></v1-count>',
    '<div><template shadowrootmode=open><v1-count label=é count=3></v1-count></template></div>',
  ]
  for (const page of pages) {
    it(`leaves every other byte of ${JSON.stringify(page)}, and a second run changes nothing`, async () => {
      const once = await renderElements(page)
      assert.match(once.replace(/<!--.*?-->/g, ''), /é: 3/)
      assert.equal(undo(once.replace('<template shadowrootmode=open>', '\0')).replace('\0', '<template shadowrootmode=open>'), page)
      assert.equal(await renderElements(once), once)
    })
  }

  it('leaves alone what only looks like our tags', async () => {
    const tag = '<v1-count></v1-count>'
    const page = `<!-- ${tag} --><script>"${tag}"</script><textarea>${tag}</textarea><template>${tag}</template>
      <svg>${tag}</svg><a title="${tag}"></a><v1-count client-only></v1-count><x-unknown></x-unknown>`
    assert.equal(await renderElements(page), page)
  })

  it('moves a light-DOM element’s children with their own bytes, closing what was left open', async () => {
    const once = await renderElements('<v1-card><P Slot=title>T<p>&eacute;<v1-count></v1-count></p></v1-card>')
    assert.match(once, /<h2><!--slot 1--><P Slot=title>T<\/p><!--\/slot 1-->.*<p>&eacute;<v1-count elko-ssr/)
    assert.equal(await renderElements(once), once)
  })

  it('waits for promises', async () => {
    assert.match(await renderElements('<x-later></x-later>'), /later<!--]--><\/p>/)
  })

  it('leaves for the client a light-DOM element that the <p> around it would tear apart', async () => {
    const [page, errors] = ['<p><b><v1-card>a</v1-card></b></p>', []]
    assert.equal(await renderElements(page, { onError: (error) => errors.push(error.message) }), page)
    assert.match(errors.join(), /<v1-card>.*<section> inside a <p>/)
    assert.match(await renderElements('<p><button><v1-card></v1-card></button></p>'), /elko-ssr/)
  })

  it('refuses a page past its limits', async () => {
    await assert.rejects(renderElements('<div>'.repeat(1_000_000)), /limit of 1000 elements/)
    await assert.rejects(renderElements('x'.repeat(2 ** 25 + 1)), /limit of 33554432 characters/)
    await assert.rejects(renderElements(Buffer.from('')), /needs a string/)
  })
})
