import type { View } from 'elko'
import { Layout } from './layout.js'

/** No sandbox stops a frame from going to another address, but the policy of the page around it does. */
const POLICY = 'frame-src blob: data:'

export function PlaygroundPage(): View {
  const head = [
    <meta http-equiv="Content-Security-Policy" content={POLICY} />,
    <script type="module" src="../assets/playground.js" />,
  ]
  return (
    <Layout at="playground/" section="playground" title="Playground · elko" head={head}
      description="Write an elko element in your browser, see it run, and share it as a link.">
      <main id="Main" tabindex="-1" class="playground">
        <h1>Playground</h1>
        <noscript>The playground needs JavaScript.</noscript>
      </main>
    </Layout>
  )
}
