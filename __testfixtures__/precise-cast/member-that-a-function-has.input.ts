// TS2353 TS2322
declare function useState<S>(initial: S | (() => S)): [S, (next: S | ((old: S) => S)) => void];

export function useErrors() {
  const [errors, setErrors] = useState({ name: null, mail: null });
  setErrors({ ...errors, name: 'Too short' });
}

export function useForm() {
  const [form, setForm] = useState({ name: '', age: 0 });
  setForm({ ...form, name: null });
}
