// TS2322
declare function h(tag: unknown, props: unknown): any;

const Dialog = ({ isNew = undefined as boolean | undefined, isOpen }) => h('dialog', [isNew, isOpen]);
export const dialog = <Dialog {...{ isNew: true, isOpen: true }} />;
