// TS2345
export type Step<In, Out> = (input: In) => Out;

export function firstOf<In, Out>(input: In, steps: Step<In, Out>[]) {
  const results = [];
  for (const step of steps) {
    const result = step(input);
    if (result !== null) results.push(result);
  }
  return results;
}
