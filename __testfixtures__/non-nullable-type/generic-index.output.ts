// TS2536
export type Field<T extends { fields?: { id: number } }> = NonNullable<T['fields']>['id'];
