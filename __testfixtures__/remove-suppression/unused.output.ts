// TS2578 {"noImplicitAny":true}
export const slots = {
  bare: null,
  // the host fills it in
  noted: null,
  block: null,
};
