// The same source for each library that renders JSX.
function Row({ id, label }) {
  return (
    <tr class={id % 2 ? 'odd' : 'even'}>
      <td class="id">{id}</td>
      <td class="label"><a href={`/rows/${id}`}>{label}</a></td>
      <td class="action"><a><span class="icon" aria-hidden="true">×</span></a></td>
      <td class="rest" />
    </tr>
  )
}

export const tableOf = indexes => <table><tbody>{indexes.map(id => <Row id={id} label={`row & ${id}`} />)}</tbody></table>
