import { fileURLToPath } from 'node:url'
import { register } from 'tsx/esm/api'

// tsx applies a tsconfig's JSX settings only to the files it includes, and the main one leaves the tests out.
register({ tsconfig: fileURLToPath(new URL('../../tsconfig.test.json', import.meta.url)) })
