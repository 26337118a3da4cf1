import { css, defineElement, observable, provide, type View } from 'elko'
import { type App, userContext } from './contract.js'

/** By tag, the bundle that defines it. The last two show what a failure does. */
const APPS: Record<string, string> = {
  'app-inbox': './inbox.bundle.tsx',
  'app-clock': './clock.bundle.tsx',
  'app-faulty': './faulty.bundle.tsx',
  'app-missing': './missing.js',
}

defineElement(
  'app-shell',
  {
    styles: css`
      button,
      input {
        font: inherit;
      }
      nav,
      p {
        display: flex;
        flex-wrap: wrap;
        gap: 0.5rem;
      }
    `,
  },
  () => {
    const user = observable('Ada')
    const opened = observable<string | undefined>(undefined)
    const problem = observable('')
    let app: App | undefined
    provide(userContext, user)

    async function load(tag: string): Promise<View> {
      try {
        await import(new URL(APPS[tag]!, import.meta.url).href)
      } catch {
        return <p role="alert">{tag} could not be loaded.</p>
      }
      // A region, so that an app which was closed while it loaded is never created.
      return () => (app = document.createElement(tag) as App)
    }

    function open(tag: string | undefined): void {
      app = undefined
      problem('')
      opened(tag)
    }

    function onFault(event: CustomEvent<unknown>): void {
      event.preventDefault()
      problem(`${opened()} failed: ${(event.detail as Error).message}.`)
    }

    return (
      <>
        <nav>
          {Object.keys(APPS).map((tag) => (
            <button name={tag} aria-pressed={() => opened() === tag} onClick={() => opened() === tag || open(tag)}>
              {tag}
            </button>
          ))}
          <button name="close" onClick={() => open(undefined)}>
            Close
          </button>
        </nav>
        <p>
          <label>
            User <input name="user" bind:value={user} />
          </label>
          <label>
            Search <input name="search" onInput={(event) => app?.search(event.currentTarget.value)} />
          </label>
        </p>
        <main on:elko-error={onFault}>
          {() => opened() && load(opened()!)}
          {() => problem() && <p role="alert">{problem}</p>}
        </main>
      </>
    )
  },
)
