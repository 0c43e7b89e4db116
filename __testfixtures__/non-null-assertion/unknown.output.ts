// TS18046 TS2571
export const textOf = (option: { label?: unknown }) => option.label!.toString();
export const firstOf = (values: unknown[]) => values[0]!.toString();
