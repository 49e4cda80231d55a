/**
 * What went wrong, as words that can end a sentence.
 * @param {unknown} cause
 */
export function describe(cause) {
  return (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, "");
}
