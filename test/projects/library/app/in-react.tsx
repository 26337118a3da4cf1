/** @jsxImportSource react */
// A user of the built library and of the ready-made elements.
import type { ElkoTabs } from 'elko/elements/tabs'
import 'elko/elements/toasts'
import { Mode } from 'library'
import { Dial } from 'library/react'
import { createRef } from 'react'

export const right = [
  <elko-tabs ref={createRef<ElkoTabs>()} orientation="vertical" onselected-changed={(event) => event.detail.toUpperCase()} />,
  <elko-toasts max={3} ondismissed={(event) => event.detail.reason} />,
  <x-dial size="large" mode={Mode.Fine} />,
  <Dial value={1} onTurned={(event) => event.detail.toFixed()} />,
]

export const wrong = [
  // @ts-expect-error: not one of the orientations
  <elko-tabs orientation="diagonal" />,
  // @ts-expect-error: not a Mode
  <x-dial mode="fine" />,
  // @ts-expect-error: not a number
  <Dial value="one" />,
]
