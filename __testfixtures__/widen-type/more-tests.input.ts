// TS2454 TS2322
const labels = new Map<string, string>();
const isBlank = (value: any) => value === undefined || value === '';

function byCase(key: string): string {
  return labels.get(key);
}
function byHelper(key: string): string {
  return labels.get(key);
}
function byFilter(key: string): string {
  return labels.get(key);
}
export function describe(key: string) {
  switch (byCase(key)) {
    case undefined:
      return '';
  }
  return isBlank(byHelper(key)) ? '' : [key].map(byFilter).filter(Boolean).join();
}
export function attempt(work: () => void) {
  let thrown: TypeError;
  try {
    work();
  } catch (error) {
    thrown = error;
  }
  return thrown instanceof TypeError;
}
