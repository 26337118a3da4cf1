export { ContextConsumer, ContextProvider, ContextRoot } from '@lit/context'
export { html, LitElement } from 'lit'
