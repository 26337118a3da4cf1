import type { CompileRequest } from '../protocol.js'
import { compile } from './compile.js'

addEventListener('message', ({ data, ports }: MessageEvent<CompileRequest>) => ports[0].postMessage(compile(data)))
