// TS2339
interface Outcome {
  data?: { id: string };
}
declare function mutate(options: { update?: (outcome: Outcome) => void; done?: (outcome: Outcome) => void }): void;

export const ids: string[] = [];
mutate({
  update({ data: { id } }) {
    ids.push(id);
  },
  done: ({ data: { id } }) => ids.push(id),
});
