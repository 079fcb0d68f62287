import { createHash } from 'node:crypto';

/** A fingerprint of plain data. */
export function hashOf(data: unknown): string {
  const text = typeof data === 'string' ? data : JSON.stringify(data);
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
