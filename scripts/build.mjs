import { build } from './build/ensure-built.mjs'

build()
