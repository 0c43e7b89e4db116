// TS2352
export function read(run: (report: () => void) => void, flags: { on?: undefined }[]) {
  return [run, flags as { on?: boolean }[]];
}
