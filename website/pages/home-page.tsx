import { unsafeHTML, type View } from 'elko'
import { addressOf, relative } from './addresses.js'
import { Code } from './code.js'
import { summaryOf } from './doc.js'
import { Layout } from './layout.js'
import { Markdown } from './markdown.js'
import type { Site } from './site.js'

const TUTORIAL = 'docs/tutorial.md'
/** The README's sections that a newcomer should see before choosing elko. */
const FACTS = /^(limits|size)/

const USES = [{
  path: 'docs/embeds.md',
  title: 'Embed it anywhere',
  text: 'One script tag puts your widget on any page, with its own styles, even under a strict security policy.',
}, {
  path: 'docs/frameworks.md',
  title: 'Use it in any framework',
  text: 'It is a standard element, tested in React, Vue, Svelte, Preact, Angular and Lit.',
}, {
  path: 'docs/islands.md',
  title: 'Render it on a server',
  text: 'Stream the markup first. Each island loads its code when it is seen, touched or needed.',
}, {
  path: 'docs/micro-frontends.md',
  title: 'Share a page between teams',
  text: 'Each team ships its own bundle, with its own copy of elko. A fault stays inside its element.',
}, {
  path: 'docs/catalog.md',
  title: 'Show it in a catalog',
  text: 'Declare an element once. Its types, its manifest and the controls of its stories are derived.',
}, {
  path: 'docs/replacing-knockout.md',
  title: 'Bring your Knockout app',
  text: 'Swap one script and keep your data-bind markup. Then turn components into elements, one at a time.',
}]

const linkTo = (path: string, { linked }: Site): string => relative('', addressOf(path, linked))

/** The README's first example, which assets/demo.js runs. */
function Demo({ site: { docs: [readme] } }: { site: Site }): View {
  const [{ title, code, html }] = readme.examples
  const playgroundLink = relative('', readme.playgroundAddresses.get(title)!)
  return (
    <div class="demo">
      <Code code={code.trimStart()} language="tsx" playgroundLink={playgroundLink} />
      <Code code={html} language="html" />
      <div class="live" role="group" aria-label="The example, running"><span>Live</span>{unsafeHTML(html)}</div>
    </div>
  )
}

function Hero({ site }: { site: Site }): View {
  const hasTutorial = site.docs.some(({ path }) => path === TUTORIAL)
  return (
    <div class="hero">
      <div>
        <h1>Write a component once. <em>Use it on any page.</em></h1>
        <p>
          elko turns observables and JSX into standard custom elements. A component runs once, and a change updates
          only the nodes that show it.
        </p>
        <div class="actions">
          <a class="button primary" href={linkTo(hasTutorial ? TUTORIAL : 'docs', site)}>Get started</a>
          <a class="button" href="./playground/">Try the playground</a>
        </div>
      </div>
      <Demo site={site} />
    </div>
  )
}

export function HomePage({ site }: { site: Site }): View {
  const [readme] = site.docs
  return (
    <Layout at="" section="home" title="elko: observables and JSX, shipped as custom elements"
      description={summaryOf(readme)} head={<script type="module" src="./assets/demo.js" />}>
      <main id="Main" tabindex="-1" class="home">
        <Hero site={site} />
        <section>
          <h2>One element, many places</h2>
          <ul class="cards">
            {USES.map(({ path, title, text }) =>
              <li><h3><a href={linkTo(path, site)}>{title}</a></h3><p>{text}</p></li>)}
          </ul>
        </section>
        <div class="facts">
          {readme.sections.filter(({ id }) => FACTS.test(id)).map(({ heading, tokens }) => (
            <section>
              <h2>{heading}</h2>
              <div class="prose"><Markdown doc={readme} tokens={tokens} at="" linked={site.linked} /></div>
            </section>
          ))}
        </div>
        <section>
          <h2>Find your page</h2>
          <div class="directory">
            {site.navigation.map(({ title, entries }) => (
              <div>
                <h3>{title}</h3>
                <ul>{entries.map((entry) => <li><a href={linkTo(entry.path, site)}>{entry.title}</a></li>)}</ul>
              </div>
            ))}
          </div>
        </section>
      </main>
      <footer>elko is free software, under the <a href={linkTo('LICENSE', site)}>MIT licence</a>.</footer>
    </Layout>
  )
}
