// TS2322
declare function useEffect(effect: () => void | (() => void)): void;
declare function focus(): void;

export function dialog(isOpen: boolean, field?: string) {
  useEffect(() => (isOpen && focus()) as void);
  useEffect(() => (field && focus()) as void);
}
