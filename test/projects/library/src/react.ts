import { createComponent } from 'elko/react'
import * as elements from './index.js'

export const Dial = createComponent(elements.Dial)
export const Field = createComponent(elements.Field)
export const Radio = createComponent(elements.Radio)
export const Button = createComponent(elements.Button)
