// TS2536
export type Field<T extends { fields?: { id: number } }> = T['fields']['id'];
