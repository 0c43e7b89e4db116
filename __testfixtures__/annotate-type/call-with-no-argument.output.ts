// TS2345
declare function useState<S = undefined>(): [S | undefined, (next: S | undefined) => void];
declare function onPick(listener: (picked: any) => void): void;

const [id, setId] = useState<any>();
onPick((picked) => setId(picked));
setId(null);
export { id };
