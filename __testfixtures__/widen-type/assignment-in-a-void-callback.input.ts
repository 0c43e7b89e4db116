// TS2322
interface Extra {}
type RefCallback<T> = { call(instance: T | null): void | Extra[keyof Extra] }['call'];
declare function attach(props: { ref: RefCallback<{ focus(): void }> }): void;

export class Field {
  input: { focus(): void } = null;
  focus() {
    this.input.focus();
  }
  render() {
    attach({ ref: (element) => (this.input = element) });
  }
}
