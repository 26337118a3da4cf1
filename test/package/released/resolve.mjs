// Resolves `elko` from the package that is being read, and React, a peer, from the tests' hosts.
const HOSTS = new URL('../../hosts/package.json', import.meta.url).href
let manifest

export function initialize(data) {
  manifest = data
}

export function resolve(specifier, context, next) {
  const parentURL = specifier === 'react' ? HOSTS : /^elko($|\/)/.test(specifier) ? manifest : context.parentURL
  return next(specifier, { ...context, parentURL })
}
