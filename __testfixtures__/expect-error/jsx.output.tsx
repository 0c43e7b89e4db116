// TS2339 {"strictFunctionTypes":true}
declare const h: any;
declare function format(work: (state?: { id: number }) => number): string;
export const view = (
  <p>
    {/* @ts-expect-error strictify: TS2339 */}
    {format(({ id }) => id)}
    and
    then {// @ts-expect-error strictify: TS2339
    format(({ id }) => id)}
    <b
      // @ts-expect-error strictify: TS2339
      title={format(({ id }) => id)}
    />
  </p>
);
