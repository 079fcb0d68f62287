// Node's text built-ins that QuickJS lacks, as far as code without files or a network can need them.

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** In Unicode's order for text, these come first, and then the letters, whatever their case. */
const BEFORE_LETTERS = '\t\n\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789';

export class TextEncoder {
  encoding = 'utf-8';

  encode(text = ''): Uint8Array {
    const bytes = unescape(encodeURIComponent(`${text}`.replace(/\p{Surrogate}/gu, '\ufffd')));
    return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
  }
}

export class TextDecoder {
  encoding = 'utf-8';

  decode(data: ArrayBuffer | ArrayBufferView = new ArrayBuffer(0)): string {
    const bytes =
      'buffer' in data ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array(data);
    return decodeURIComponent(escape(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')));
  }
}

export function btoa(text: string): string {
  if (/[\u0100-\uffff]/.test(text)) throw new Error('Invalid character');
  return `${text}`.replace(/.{1,3}/gs, (three) => {
    const bits = (three.charCodeAt(0) << 16) | (three.charCodeAt(1) << 8) | three.charCodeAt(2);
    return [18, 12, 6, 0].map((shift, i) => (i > three.length ? '=' : BASE_64[(bits >> shift) & 63])).join('');
  });
}

export function atob(text: string): string {
  const digits = `${text}`.replace(/\s/g, '').replace(/==?$/, '');
  if (/[^A-Za-z\d+/]/.test(digits) || digits.length % 4 === 1) throw new Error('Invalid character');
  return digits.replace(/.{2,4}/g, (four) => {
    const bits = [...four].reduce((sum, digit, i) => sum | (BASE_64.indexOf(digit) << (18 - 6 * i)), 0);
    return String.fromCharCode(bits >> 16, (bits >> 8) & 255, bits & 255).slice(0, four.length - 1);
  });
}

const sortKeys = new Map<string, string>();

/** Node's order for ASCII, where QuickJS compares character codes. */
export function localeCompare(this: string, other: string, _?: unknown, options?: { numeric?: boolean }): number {
  const padded = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  const a = sortKey(options?.numeric ? padded(`${this}`) : `${this}`);
  const b = sortKey(options?.numeric ? padded(`${other}`) : `${other}`);
  return +(a > b) - +(a < b);
}

/** Case only breaks ties, with small letters first. Keys are kept, since a sort asks for each many times. */
function sortKey(text: string): string {
  const known = sortKeys.get(text);
  if (known !== undefined) return known;
  const ranks = text.toLowerCase().replace(/[^a-z]/g, (character) => {
    const rank = BEFORE_LETTERS.indexOf(character);
    return rank < 0 ? character : String.fromCharCode(rank + 1);
  });
  const key = `${ranks}\0${text.replace(/[a-z]/g, '0')}`;
  if (sortKeys.size >= 10_000) sortKeys.clear();
  sortKeys.set(text, key);
  return key;
}
