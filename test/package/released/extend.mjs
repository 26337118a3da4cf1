// Adds all that a built package offers to the record. It removes nothing. The folder is this one, unless one is given.
import { resolve } from 'node:path'
import { ensureBuilt } from '../../../scripts/build/ensure-built.mjs'
import { root } from '../../../scripts/root.mjs'
import { fileSurface } from './files.mjs'
import { readRecord, writeRecord } from './record.mjs'
import { typeSurface } from './types.mjs'
import { valueSurface } from './values.mjs'

if (!process.argv[2]) ensureBuilt()
const folder = resolve(process.argv[2] ?? root)
const record = readRecord()
for (const [subject, names] of [...fileSurface(folder), ...valueSurface(folder, 'production'), ...typeSurface(folder)]) {
  record.set(subject, [...record.get(subject) ?? [], ...names])
}
writeRecord(record)
