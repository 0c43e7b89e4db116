// TS2769
declare const h: any;
declare function Button(props: { href: string }): any;
declare function Button<C extends () => any>(props: { component: C }): any;
declare function Button(props: { title?: string }): any;
declare function Link(): any;
// @ts-expect-error strictify: TS2769
export const link = (isActive: boolean) => <Button component={isActive ? Link : undefined} />;
