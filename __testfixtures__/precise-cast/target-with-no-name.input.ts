// TS2345 TS2739
interface Schema<Value> {
  _output: Value;
}
declare function text(): Schema<string>;
declare function object<Shape extends Record<string, Schema<unknown>>>(
  shape: Shape,
): Schema<{ [Key in keyof Shape]: Shape[Key]['_output'] }>;
type Loosened<T> = undefined extends string ? Partial<T> : T;

const schema = object({ id: text(), note: text() });
type Form = Loosened<(typeof schema)['_output']>;
export const empty: Form = {};

const long = object({
  price: text(),
  theNameThatTheSupplierHasGivenToTheArticle: text(),
  theNameThatTheCustomersKnowTheArticleBy: text(),
  theNameThatIsPrintedOnTheLabelOfTheArticle: text(),
});
declare function edit(form: Partial<(typeof long)['_output']>): void;
interface Article {
  price: string | null;
}
export const open = (article: Article) => edit(article);
