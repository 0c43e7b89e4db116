// TS2769
type ValueOf<Datum, Result> = (datum: Datum) => Result;
interface Selection<Datum> {
  attr(name: string, value: null): this;
  attr(name: string, value: string | number): this;
  attr(name: string, value: ValueOf<Datum, string | number>): this;
}
declare function scale(value: number): number | undefined;
export const place = (bars: Selection<unknown>) => bars.attr('y', (bar: { top: number }) => scale(bar.top));
