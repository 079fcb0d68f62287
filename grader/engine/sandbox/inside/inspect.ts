/** A short print of any value, for `console.log` and for messages about what a function returned. */
export function inspect(value: unknown, depth = 3): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 200));
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Promise) return 'a Promise';
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (depth === 0) return '…';

  const list = (length: number, item: (i: number) => string): string => {
    const shown = Array.from({ length: Math.min(length, 12) }, (_, i) => item(i));
    return shown.join(', ') + (length > shown.length ? `, … ${length - shown.length} more` : '');
  };
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name} ${inspect([...value], depth)}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = value as ArrayLike<unknown>;
    return `[${list(items.length, (i) => inspect(items[i], depth - 1))}]`;
  }
  const fields = Object.entries(value);
  return `{ ${list(fields.length, (i) => `${fields[i][0]}: ${inspect(fields[i][1], depth - 1)}`)} }`;
}
