/** The key that was pressed, with left and right swapped where text runs from the right. */
export function logicalKey({ key, currentTarget }: KeyboardEvent): string {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return key
  const isMirrored = getComputedStyle(currentTarget as Element).direction === 'rtl'
  return (key === 'ArrowLeft') === isMirrored ? 'ArrowRight' : 'ArrowLeft'
}
