export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** A Markdown table's head, with every column but the first aligned right. */
export function head(...titles) {
  row(...titles);
  console.log(`|---|${'--:|'.repeat(titles.length - 1)}`);
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
