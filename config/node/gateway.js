// Serves the blocks of a CAR as an IPFS gateway on loopback, and prints its address. The responses are
// those of @helia/verified-fetch. It has no libp2p, router or block broker, so it asks no one else.
import { createReadStream } from 'node:fs'
import { createServer } from 'node:http'
import { Helia } from '@helia/utils'
import { CarBlockIterator } from '@ipld/car'
import { MemoryBlockstore } from 'blockstore-core'
import { MemoryDatastore } from 'datastore-core'
// The package's index would load libp2p, and with it a native WebRTC library.
import { VerifiedFetch } from './node_modules/@helia/verified-fetch/dist/src/verified-fetch.js'

// Node has this only from version 22.
Promise.withResolvers ??= () => {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}

const blockstore = new MemoryBlockstore()
for await (const { cid, bytes } of await CarBlockIterator.fromIterable(createReadStream(process.argv[2]))) {
  await blockstore.put(cid, bytes)
}
const helia = new Helia({ blockstore, datastore: new MemoryDatastore(), routers: [], blockBrokers: [] })
const gateway = new VerifiedFetch({ helia })

const server = createServer(async (request, response) => {
  const answer = await gateway.fetch(request.url, { headers: { accept: request.headers.accept }, session: false })
  response.writeHead(answer.status, Object.fromEntries(answer.headers))
  response.end(Buffer.from(await answer.arrayBuffer()))
}).listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))

// It ends with whoever started it.
process.stdin.resume().on('end', () => process.exit())
