// TS2322 TS2322
interface Choice {
  title: string;
  span?: { from: Date };
}

export function choices(picked: Date | null, isFixed: boolean): Choice[] {
  return [
    { title: 'Today' },
    ...(isFixed ? [] : [{ title: 'Custom', span: picked && { from: picked } }]),
    { title: 'Ever' },
  ];
}
