import type { View } from 'elko'
import { addressOf, relative } from './addresses.js'
import { Code } from './code.js'
import { Layout } from './layout.js'
import { type Plugin, PLUGIN_LIST } from './plugin-list.js'
import type { Site } from './site.js'

const AT = 'plugins/'
const TEMPLATE = '{"name": "…", "for": "elko", "url": "https://…", "description": "…", "tested": "…"}'

export function PluginsPage({ site, plugins }: { site: Site; plugins: Plugin[] }): View {
  const linkTo = (path: string): string => relative(AT, addressOf(path, site.linked))

  function card({ name, url, version, description, tested, tests }: Plugin): View {
    return (
      <li>
        <h3><a href={url}>{name}</a> {version && <small>{version}</small>}</h3>
        <p>{description}</p>
        <h4>How it is tested</h4>
        <p>{tested}</p>
        {tests && <ul>{tests.map((path) => <li><a href={linkTo(path)}>{path}</a></li>)}</ul>}
      </li>
    )
  }

  function cards(kind: Plugin['for']): View {
    const chosen = plugins.filter((plugin) => plugin.for === kind)
    return chosen.length ? <ul class="plugins">{chosen.map(card)}</ul> : <p class="muted">None is listed yet.</p>
  }

  return (
    <Layout at={AT} section="plugins" title="Plugin directory · elko"
      description="Plugins that work with elko, and how each is tested.">
      <main id="Main" tabindex="-1" class="prose single">
        <h1>Plugin directory</h1>
        <p>Plugins that work with elko, and how each is tested.</p>
        <h2>Knockout plugins</h2>
        <p>These run unchanged once elko has <a href={linkTo('docs/replacing-knockout.md')}>replaced Knockout</a>.</p>
        {cards('knockout')}
        <h2>elko plugins</h2>
        <p>These add bindings, filters or syntax through <a href={linkTo('docs/plugins.md')}>the plugin API</a>.</p>
        {cards('elko')}
        <h2>Add yours</h2>
        <p>
          Publish it, then add one line to <code>{PLUGIN_LIST}</code> in elko's repository. <code>for</code> is{' '}
          <code>elko</code> or <code>knockout</code>, and <code>tested</code> says how you test it with elko. You may
          add the <code>version</code> that you tested.
        </p>
        <Code code={TEMPLATE} language="json" />
      </main>
    </Layout>
  )
}
