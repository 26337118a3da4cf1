import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { parentPort, workerData } from 'node:worker_threads'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')
const { bench } = await import(workerData)

const methods = {
  run(name, options) {
    if (options.collects) gc()
    return bench.run(name, options)
  },
  heap(count) {
    bench.hold(count)
    for (let pass = 0; pass < 3; pass++) gc()
    return process.memoryUsage().heapUsed
  },
}
parentPort.on('message', async ([method, ...values]) => parentPort.postMessage(await methods[method](...values)))
parentPort.postMessage(bench.names)
