// TS2322
interface Schema<Value> {
  _output: Value;
}
declare function text(): Schema<string>;
declare function object<Shape extends Record<string, Schema<unknown>>>(
  shape: Shape,
): Schema<{ [Key in keyof Shape]: Shape[Key]['_output'] }>;

const schema = object({ id: text() });
export const form = (id?: string): (typeof schema)['_output'] => ({ id: id! });
