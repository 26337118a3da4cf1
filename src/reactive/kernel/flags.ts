/** Something upstream was written, so the node must compare its dependencies' versions. */
export const STALE = 1
/** The node is comparing its dependencies or running. */
export const BUSY = 2
export const DISPOSED = 4
/** A pure computed that nothing watches: its links are in no subscriber list. */
export const ASLEEP = 8
export const COMPUTED = 16
export const PURE = 32
/** A computed that has never been evaluated. */
export const UNEVALUATED = 64
/** A computed's own function is on the stack. */
export const EVALUATING = 128
/** The comparison in progress has found a changed dependency. */
export const OUTDATED = 256
/** A computed wrote to its own dependency, which must not restart it. */
export const WROTE_OWN_INPUT = 512
/** Some subscriber of this computed may be unmarked, so its next change must mark them again. */
export const MARK_AGAIN = 1024
/** A rate-limited computed whose evaluation is put off until its timer or a read. */
export const POSTPONED = 2048
/** A pure computed that is being evaluated for its first subscriber. */
export const WAKING = 4096
export const READ_ONLY = 8192
