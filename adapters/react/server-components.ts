// `elko/react` among React's Server Components, which have no hooks and whose imports never reach a browser.
function refuse(name: string): never {
  throw Error(`elko: ${name} cannot run in a Server Component. Call it in a file that starts with 'use client'`)
}

export const createComponent = (): never => refuse('createComponent')
export const useObservable = (): never => refuse('useObservable')
