// TS18048
interface Page { head?: { title?: string } }
export const length = (page?: Page) => page?.head.title.length;
