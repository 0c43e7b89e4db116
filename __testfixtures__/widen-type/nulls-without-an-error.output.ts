// TS2322
export const unused: string | null = null;

const prices: Record<string, number> = {};
function priceOf(sku: string): number | undefined {
  return prices[sku];
}
export const shown = (sku: string) => priceOf(sku) ?? 0;

function parse(text: string, as: 'date'): Date | null;
function parse(text: string, as: 'list'): string[];
function parse(text: string, as: string): any {
  if (text === '') return null;
  return as === 'date' ? new Date(text) : text.split(',');
}
export const year = (text: string) => parse(text, 'date')?.getFullYear();
