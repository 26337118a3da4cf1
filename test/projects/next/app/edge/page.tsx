import { Counter } from '../../elements'

export const runtime = 'edge'

export default function Page() {
  return <Counter count={5}>Stars</Counter>
}
