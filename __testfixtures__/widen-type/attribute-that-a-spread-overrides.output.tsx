// TS2322
declare function h(...parts: unknown[]): any;
const Pager = (props: { page: number | null }) => (props.page ? 'more' : 'first') as any;

export const pager = (rest: { page?: number | null }) => <Pager page={1} {...rest} />;
