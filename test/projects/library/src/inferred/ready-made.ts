import { ElkoCombobox } from 'elko/elements/combobox'
import { ElkoPrintFrame } from 'elko/elements/print-frame'
import { ElkoTable } from 'elko/elements/table'
import { ElkoTabs } from 'elko/elements/tabs'
import { ElkoToasts } from 'elko/elements/toasts'
import { createComponent } from 'elko/react'

export const make = () => [new ElkoCombobox(), new ElkoPrintFrame(), new ElkoTable(), new ElkoTabs(), new ElkoToasts()] as const
export const Combobox = createComponent(ElkoCombobox)
export const Table = createComponent(ElkoTable)
