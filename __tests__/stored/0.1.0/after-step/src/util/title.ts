export const title: string | null = null;
