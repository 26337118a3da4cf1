import type { View } from 'elko'

export function Help(): View {
  return [
    <button class="button" popovertarget="Help">Help</button>,
    <div id="Help" class="popover help" popover="auto" role="group" aria-label="Help" tabindex="0">
      <ul>
        <li>The HTML becomes the page's body, and then the code runs. Ctrl+Enter runs it again.</li>
        <li>
          You can import <code>elko</code> and its other entry points for browsers, such as <code>elko/lit</code>,{' '}
          <code>elko/ko</code> and <code>elko/elements/table</code>, and also <code>lit-html</code> and React.
        </li>
        <li>
          TypeScript compiles the code without checking its types. elko's own compiler is not used, so write a live
          expression as <code>{'{() => count() + 1}'}</code>.
        </li>
        <li>The result has no network, storage, dialogs or printing. A <code>data:</code> address works.</li>
        <li>Code that runs for seconds with no pause is stopped, in case it would never end.</li>
        <li>A link holds the whole program. Nothing is sent to a server.</li>
      </ul>
    </div>,
  ]
}
