/** A string, or a `TrustedHTML` where a page requires one. */
export type Markup = string | { toString(): string }
