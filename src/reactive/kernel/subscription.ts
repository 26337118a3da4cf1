/**
 * What a user holds in place of a node. Only a closure leads back to the graph, so code that walks or copies the user's
 * objects, such as `toJSON`, never gets there.
 */
export class SubscriptionHandle {
  declare dispose: () => void

  constructor(dispose: () => void) {
    this.dispose = dispose
  }
}
