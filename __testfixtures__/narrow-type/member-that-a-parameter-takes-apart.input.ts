// TS2339 TS2488 {"target":"es2020"}
interface Props<Work> {
  work: Work | null;
  sizes?: number[];
}
interface Job {
  id: string;
}
type View<P> = (props: P) => string;

export const Title: View<Props<Job>> = ({ work: { id } }) => id;
export function First({ sizes: [first] }: Props<Job>) {
  return first;
}
export const show = (props: Props<Job>) => Title({ work: props.work });
