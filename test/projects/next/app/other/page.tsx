import { Suspense } from 'react'
import { Counter } from '../../elements'
import { Field, Year } from '../../elements/more'

export const dynamic = 'force-dynamic'

async function Streamed() {
  await new Promise((resolve) => setTimeout(resolve, 500))
  return (
    <form>
      <Field name="first" value="Ada">First name</Field>
      <Field name="last" value="Lovelace">Last name</Field>
      <Year date={new Date('1815-12-10')} />
    </form>
  )
}

export default function Page() {
  return (
    <>
      <Counter count={7}>Shares</Counter>
      <Suspense fallback="Loading"><Streamed /></Suspense>
    </>
  )
}
