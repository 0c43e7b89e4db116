// TS1360
export const widthOf = (sizes: Map<string, number>) => (sizes.get('width')! satisfies number) * 2;
