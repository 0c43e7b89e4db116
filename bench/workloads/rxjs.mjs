// Every chain of two operators over every source, in virtual time. A result is each value, its time and the outcome.

const OPERATORS = {
  auditTime: (time) => [15, time],
  bufferCount: () => [2],
  bufferTime: (time) => [25, time],
  concatMap: () => [(value) => [value, value]],
  debounceTime: (time) => [12, time],
  defaultIfEmpty: () => ['none'],
  delay: (time) => [5, time],
  distinctUntilChanged: () => [],
  exhaustMap: () => [(value) => [value]],
  first: () => [],
  last: () => [],
  materialize: () => [],
  mergeMap: () => [(value) => [value], 1],
  observeOn: (time) => [time],
  pairwise: () => [],
  retry: () => [1],
  sampleTime: (time) => [20, time],
  scan: () => [(all, value) => [all, value]],
  share: () => [],
  shareReplay: () => [1],
  skipLast: () => [1],
  switchMap: () => [(value) => [value]],
  takeLast: () => [2],
  throttleTime: (time) => [15, time],
  timeout: (time) => [25, time],
};

export const entry = [
  ...Object.keys(OPERATORS).map((name) => `operators/${name}`),
  ...['operators/take', 'observable/concat', 'observable/interval', 'observable/of', 'observable/throwError'],
  'scheduler/VirtualTimeScheduler',
]
  .map((file) => `export * from './internal/${file}';`)
  .join('\n');

export function run(rx) {
  const sources = [
    () => rx.of(),
    () => rx.of(0, 0, '', null, undefined, 1),
    (time) => rx.interval(10, time).pipe(rx.take(6)),
    (time) => rx.concat(rx.interval(30, time).pipe(rx.take(2)), rx.throwError(new Error('failed'))),
  ];
  const names = Object.keys(OPERATORS);
  const chains = names.flatMap((first) => names.map((second) => [first, second]));
  return sources.flatMap((source) =>
    chains.map((chain) => {
      const time = new rx.VirtualTimeScheduler(undefined, 500);
      const seen = [];
      const note = (kind) => (value) => seen.push([time.frame, kind, value instanceof Error ? value.message : value]);
      const operators = chain.map((name) => rx[name](...OPERATORS[name](time)));
      source(time)
        .pipe(...operators)
        .subscribe(note('next'), note('error'), note('complete'));
      time.flush();
      return JSON.stringify(seen);
    }),
  );
}
