'use client'
import 'elko/hydrate'
import { ElkoTabs } from 'elko/elements/tabs'
import { createComponent } from 'elko/react'
import { CounterElement } from './counter'

export const Counter = createComponent(CounterElement)
export const Tabs = createComponent(ElkoTabs)
