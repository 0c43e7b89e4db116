// TS2322
declare const h: any;
declare namespace JSX { interface IntrinsicElements { img: { src: string } } }
declare function Avatar(props: { url: Error['name'] } & Error): any;
export const Card = ({ message }: { message?: string }) => <Avatar url="" name="" message={message!} />;
