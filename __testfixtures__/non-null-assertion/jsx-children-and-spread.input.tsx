// TS2322
declare const h: any;
declare global { namespace JSX { interface ElementChildrenAttribute { children: object } } }
declare function Note(props: { children: string }): any;
export const notes = (text?: string, props?: { children: string }) => [<Note>{text}</Note>, <Note {...props} />];
