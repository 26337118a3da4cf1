// Small views that the pages share.
import type { View } from 'elko'

/** Text from a comment. What is between backticks is shown as code, and nothing becomes markup. */
export function prose(text = ''): View {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? <code>{piece}</code> : piece))
}

export function Panel({ title, action, children }: { title: string; action?: View; children?: View }): View {
  return (
    <section class="panel" aria-label={title}>
      <header><h2>{title}</h2>{action}</header>
      {children}
    </section>
  )
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
