// TS2604
declare const h: any;
export const Button = (props: { icon?: () => any }) => <props.icon />;
