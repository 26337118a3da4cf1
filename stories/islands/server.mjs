// Serves the page of islands alone. Run `npm run islands`.
import { createServer } from 'node:http'
import { respond } from './page.mjs'

const server = createServer((request, response) => respond(request.url, response))
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.log(`The page of islands is at http://127.0.0.1:${server.address().port}/`)
})
