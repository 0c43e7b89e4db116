// TS2322
declare const h: any;
declare function Alert(props: Pick<Error, 'name' | 'message'>): any;

export const alert = (field: { message: string | null }) => <Alert {...field} name="Note" />;
export const first = (given?: { message: string | null }) => {
  const shown: Pick<Error, 'message'> = given ?? { message: '' };
  return shown;
};
