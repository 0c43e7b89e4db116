// TS2345
export function replay<T>(emit: (value: T) => void, last?: T) {
  emit(last);
}
