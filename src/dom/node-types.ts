// Not `Node.TEXT_NODE`, which a minifier cannot shorten and a server does not have.
export const ELEMENT_NODE = 1
export const TEXT_NODE = 3
export const COMMENT_NODE = 8
