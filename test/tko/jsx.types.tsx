import { observable } from 'elko'
import ko from 'elko/ko'

declare const title: Promise<string>
function* cells() {
  yield <td />
}

export const lists = <tr>{cells()}{new Set(['a'])}{observable(new Set([<td />]))}</tr>
export const promised = <p title={title} class={title} style={title} data-id={observable(title)} />
// @ts-expect-error the result is checked
export const wrong = <input disabled={title} />
// @ts-expect-error the items are checked
export const wrongItems = <p>{new Set([{ a: 1 }])}</p>
ko.jsx.render({ elementName: 'p', attributes: { title }, children: ['a'] })
