export interface RenderOptions {
  /** Put on each `<style>` and `<link>` that holds an element's styles, for a strict content security policy. */
  nonce?: string | undefined
  /** Returns the address at which you serve `css`, to link to it instead of repeating it in every instance. */
  stylesheet?: ((tag: string, css: string) => string | undefined) | undefined
  /** Hears of a component that threw or a load that failed, and of the element that it was in. Rendering goes on without it. */
  onError?: ((error: unknown, tag: string | undefined) => void) | undefined
}
