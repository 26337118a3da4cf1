import { type Channel, onDispose } from 'elko'

/** Follows a command. If `follow` refuses it by throwing, that is the sender's mistake and no fault of the element. */
export function obey<T>(command: Channel<T>, follow: (message: T) => unknown): void {
  const send = command.send
  /** Defined while a sender is there to hear. */
  let refusals: unknown[] | undefined

  command.subscribe((message) => {
    try {
      follow(message)
    } catch (error) {
      if (!refusals) throw error
      refusals.push(error)
    }
  })
  command.send = (message) => {
    const [outer, own] = [refusals, [] as unknown[]]
    refusals = own
    send(message)
    refusals = outer
    if (own.length) throw own[0]
  }
  onDispose(() => (command.send = send))
}
