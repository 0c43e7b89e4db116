// TS2783
declare function propsOfRow(): {
  key: string;
  label: string;
  whetherTheRowIsSelectedByTheUserOrByTheProgram?: boolean;
  whetherTheRowIsExpandedToShowAllOfItsDetails?: boolean;
  whetherTheRowIsDisabledAndCannotBeSelected?: boolean;
};
declare function row(props: { key?: string }): void;
declare function labelledRow(props: { key?: string; label: string }): void;

row({ key: 'a', ...(propsOfRow() as Partial<ReturnType<typeof propsOfRow>>) });
labelledRow({ key: 'a', ...(propsOfRow() as Omit<ReturnType<typeof propsOfRow>, 'key'>) });
