export const json = (value) => (import.meta.server ? JSON.stringify(value) : value)
