const INFINITE = '\u0000infinite';

/** JSON that keeps infinities, as 1e999: `JSON.parse` reads that back. NaN has no such form, and becomes null. */
export function toJson(value: unknown): string {
  const marked = JSON.stringify(value, (_, item) =>
    item === Infinity || item === -Infinity ? `${INFINITE}${item < 0 ? '-' : ''}` : item,
  );
  return marked.replace(/"\\u0000infinite(-?)"/g, (_, sign) => `${sign}1e999`);
}
