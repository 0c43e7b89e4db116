// TS2322
export function draftOf(isOpen: boolean) {
  let form = { owner: null };
  form.owner = 'me';
  if (!isOpen) form = null;
  return form;
}
