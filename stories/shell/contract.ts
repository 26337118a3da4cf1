// All that the shell and its apps share. Each bundles its own copy, so the context's key is a string.
import { createContext } from 'elko'

export const userContext = createContext<string>('shell:user')

export interface App extends HTMLElement {
  search(text: string): void
}
