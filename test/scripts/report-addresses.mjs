// Preloaded into a server's process, to print the address that each of its sockets really has.
import { Server } from 'node:net'

const { listen } = Server.prototype
Server.prototype.listen = function (...args) {
  this.prependOnceListener('listening', () => console.log(`\nbound ${this.address().address}`))
  return listen.apply(this, args)
}
