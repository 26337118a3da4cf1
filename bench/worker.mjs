import { parentPort, workerData } from 'node:worker_threads'

const { bench } = await import(workerData)
parentPort.on('message', async values => parentPort.postMessage(await bench.run(...values)))
parentPort.postMessage(bench.names)
