// TS2345 TS2322
/** Shortens a title. */
export function clip(title: string, length?: number): string;
export function clip(title: string | undefined, length?: number): string | undefined;
export function clip(title: string | undefined, length: number = 20): string | undefined {
  if (title == null) return title;
  return title.slice(0, length);
}

export class Units {
  round(value: number): number;
  round(value: number | null): number | null;
  round(value: number | null): number | null {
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
