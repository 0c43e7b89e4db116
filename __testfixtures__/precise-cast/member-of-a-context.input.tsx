// TS2322
declare const h: any;
type Content = string | number | boolean | Date | null | undefined;
declare function context<T>(fallback: T): { Provider: (props: { value: T }) => any };
interface Props {
  icon?: Content;
  onPick?: (event: any, value: any) => void;
}

const Item = context({ icon: null, onPick: (event: any, value: any): void => undefined });
export const Root = ({ icon = null, onPick }: Props) => <Item.Provider value={{ icon, onPick }} />;
