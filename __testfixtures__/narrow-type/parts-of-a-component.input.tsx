// TS2604 TS2604 TS2604
declare function h(tag: unknown, props: unknown, ...children: unknown[]): unknown;
interface View {
  (props: {}): any;
  displayName?: string;
}
interface MenuView extends View {
  Item?: View;
}

export const Tabs: View & { Pane?: View; Bar?: View } = () => 'tabs';
Tabs.Pane = () => 'pane';
Tabs.Bar = () => 'bar';

export const Menu: MenuView = () => 'menu';
Menu.Item = () => 'item';

export const Page = () => (
  <Tabs.Pane>
    <Tabs.Bar />
    <Menu.Item />
  </Tabs.Pane>
);
