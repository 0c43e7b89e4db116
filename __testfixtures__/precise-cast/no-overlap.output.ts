// TS2352
export const asErrors = (blanks: { name: string; message: undefined }[]) => blanks as unknown as Error[];
