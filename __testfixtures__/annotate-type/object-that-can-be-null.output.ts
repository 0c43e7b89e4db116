// TS2322
export function draftOf(isOpen: boolean) {
  let form: { owner: string | null } | null = { owner: null as string | null };
  form.owner = 'me';
  if (!isOpen) form = null;
  return form;
}
