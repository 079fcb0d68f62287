import type { SourceFile } from './types.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
export type Decoded = { text: string; encoding: Encoding; bom: boolean };

const MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Text in whichever encoding an editor or a spreadsheet chose. The BOM is dropped; line ends are kept. */
export function decode(bytes: Uint8Array): Decoded {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const known = marked ?? unmarkedUtf16(bytes);
  if (known) return { text: new TextDecoder(known).decode(bytes), encoding: known, bom: marked !== undefined };
  const text = strictUtf8(bytes) ?? blemishedUtf8(bytes);
  if (text !== undefined) return { text, encoding: 'utf-8', bom: false };
  // Without `stream`, Node 20 takes a short cut through Latin-1, and gets € and curly quotes wrong.
  const legacy = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return { text: legacy, encoding: 'windows-1252', bom: false };
}

export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte, as pasting can leave. In a code page, few of the bytes past ASCII make valid sequences. */
function blemishedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const wide = text.replace(/\p{ASCII}+/gu, '');
  const valid = wide.replaceAll('\ufffd', '').length;
  return valid > wide.length / 2 && !isBinary(text) ? text : undefined;
}

/** Code and tables are largely ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const length = Math.min(bytes.length, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= length / 16) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

/** One control character may sit in a string or a comment. In compressed or random data, a tenth are. */
export function isBinary(text: string): boolean {
  let controls = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 9 || (code > 13 && code < 32 && code !== 27) || code === 0xfffd) controls++;
  }
  return controls > 1 && controls > text.length / 50;
}

export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  const { text } = decode(bytes);
  if (isBinary(text)) {
    return { problem: `${path} is a binary file, not source code. Save your code as plain text and hand it in again.` };
  }
  if (text.startsWith('{\\rtf')) {
    return { problem: `${path} is a rich text (RTF) document. Save your code as plain text and hand it in again.` };
  }
  return { text: text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n') };
}
