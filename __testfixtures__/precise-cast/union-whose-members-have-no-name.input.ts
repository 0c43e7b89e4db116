// TS2322 {"strictFunctionTypes":true}
interface ResultsThatOnlyTheLibraryItselfMayGiveFromACallbackWhichIsUsedAsARef {}
type Callback<T> = {
  call(node: T | null): void | ResultsThatOnlyTheLibraryItselfMayGiveFromACallbackWhichIsUsedAsARef[] | ResultsThatOnlyTheLibraryItselfMayGiveFromACallbackWhichIsUsedAsARef;
}['call'];
type Ref<T> = Callback<T> | { current: T | null } | null;
declare function onNode(node: object): void;
declare const props: { ref?: Ref<Date> };

props.ref = onNode;
