// TS2339 {"strictFunctionTypes":true}
declare const h: any;
declare function format(work: (state?: { id: number }) => number): string;
export const view = (
  <p>
    {format(({ id }) => id)}
    and
    then {format(({ id }) => id)}
    <b
      title={format(({ id }) => id)}
    />
  </p>
);
