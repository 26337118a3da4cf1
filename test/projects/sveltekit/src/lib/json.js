export const json = (value) => (import.meta.env.SSR ? JSON.stringify(value) : value)
