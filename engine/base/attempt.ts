/**
 * The checker throws on some unusual nodes. One error that cannot be analysed should cost one suppression, not the
 * migration, which the project's own compiler verifies either way. `STRICTIFY_DEBUG` lets the failure through.
 */
export function attempt<T>(work: () => T, otherwise: T): T {
  try {
    return work();
  } catch (error) {
    if (process.env.STRICTIFY_DEBUG) throw error;
    return otherwise;
  }
}
