/** @jsxImportSource elko */
'use client'
import 'elko/hydrate'
import { defineElement, formControl, prop, uniqueId } from 'elko'
import { createComponent } from 'elko/react'

export const Field = createComponent(defineElement('x-field', {
  params: { value: prop.string('') },
  form: formControl('value'),
}, ({ value }) => {
  const id = uniqueId()
  return <><label for={id}><slot /></label><input id={id} bind$value={value} /></>
}))

export const Year = createComponent(defineElement('x-year', {
  params: { date: prop.value(new Date(0)) },
  shadow: false,
}, ({ date }) => <time>{() => date().getUTCFullYear()}</time>))
