// TS2790
export function scrub(error: Error, run: (report: () => void) => void) {
  let done: Date | undefined = new Date()
  if (done) return
  done.getTime()
  delete error.message
  return run
}
