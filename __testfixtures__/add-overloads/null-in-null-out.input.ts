// TS2345 TS2322
/** Shortens a title. */
export function clip(title: string, length: number = 20): string {
  if (title == null) return title;
  return title.slice(0, length);
}

export class Units {
  round(value: number): number {
    if (value === null) {
      return null;
    }
    return Math.round(value);
  }
  area(width: number, height: number): number {
    return this.round(width) * this.round(height);
  }
}

export const heading = (page: { title: string }): string => clip(page.title).toUpperCase() + clip(page.title, 3);
export const caption = (page: { subtitle?: string }): string => clip(page.subtitle) ?? '';
