// TS2604
declare const h: any;
// @ts-expect-error strictify: TS2604
export const Button = (props: { icon?: () => any }) => <props.icon />;
