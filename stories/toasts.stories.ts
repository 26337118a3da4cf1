import { ElkoToasts } from 'elko/elements/toasts'
import { meta } from 'elko/storybook'

export default { title: 'Elements/Toasts', ...meta(ElkoToasts) }

interface PlayContext {
  canvasElement: HTMLElement
}

/** Toasts come only by command, so a story has to send some. */
export const Basic = {
  args: { duration: 8000 },
  play({ canvasElement }: PlayContext) {
    canvasElement.querySelector('elko-toasts')?.show({ message: 'Your changes are saved.', type: 'success' })
  },
}

export const Types = {
  args: { duration: 0, placement: 'top-end' },
  play({ canvasElement }: PlayContext) {
    const toasts = canvasElement.querySelector('elko-toasts')
    toasts?.show('A new version is ready.')
    toasts?.show({ message: 'The invoice was sent.', type: 'success' })
    toasts?.show({ message: 'Your storage is nearly full.', type: 'warning' })
    toasts?.show({ message: 'The upload failed. Check your connection and try again.', type: 'error' })
  },
}
