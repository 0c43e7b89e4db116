export const title: string = null;
