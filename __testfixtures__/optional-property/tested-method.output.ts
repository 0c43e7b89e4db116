// TS2774
interface Plugin {
  dispose?(): void;
}
export const isDisposable = (plugin: Plugin) => (plugin.dispose ? 'yes' : 'no');
