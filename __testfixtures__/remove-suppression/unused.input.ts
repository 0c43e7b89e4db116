// TS2578 {"noImplicitAny":true}
export const slots = {
  // @ts-expect-error
  bare: null,
  // @ts-expect-error: the host fills it in
  noted: null,
  /* @ts-expect-error */
  block: null,
};
