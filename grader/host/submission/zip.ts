// Lists a zip without unpacking it. fflate needs the whole archive in memory and a pass over it for each file wanted,
// which a download of thousands of submissions cannot afford.
import { crc32, inflateRawSync } from 'node:zlib';
import { strictUtf8 } from '../../engine/submission/decode.ts';
import { MAX_ZIP_LIST_BYTES, megabytes } from '../../engine/submission/limits.ts';
import { isIgnored } from '../../engine/submission/names.ts';
import { type Bytes, bytesOf, type Entry, refused } from './entry.ts';

type Member = { flags: number; method: number; crc: number; size: number; packedSize: number; offset: number };

const END = Buffer.from('PK\x05\x06', 'latin1');
const [END_64_LOCATOR, LIST_RECORD, LOCAL_RECORD] = [0x07064b50, 0x02014b50, 0x04034b50];
const [STORED, DEFLATED] = [0, 8];
const [ZIP64_FIELD, UNICODE_NAME_FIELD] = [0x0001, 0x7075];
const NOT_A_ZIP = 'is damaged, or is not a zip file';
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** A zip's files, without the ignored ones. `folders` also lists each folder, as a path that ends in `/`. */
export function* zipEntries(zip: Bytes, { folders = false } = {}): Generator<Entry> {
  const list = readList(zip);
  for (let at = 0; at < list.length; ) {
    if (at + 46 > list.length || list.readUInt32LE(at) !== LIST_RECORD) throw new Error(NOT_A_ZIP);
    const record = list.subarray(at);
    const nameEnd = 46 + record.readUInt16LE(28);
    const extraEnd = nameEnd + record.readUInt16LE(30);
    at += extraEnd + record.readUInt16LE(32);

    const extra = record.subarray(nameEnd, extraEnd);
    const name = decodeName(extraField(extra, UNICODE_NAME_FIELD)?.subarray(5) ?? record.subarray(46, nameEnd));
    const parts = name.split('/').filter((part) => part !== '' && part !== '.');
    const path = parts.join('/') + (name.endsWith('/') ? '/' : '');
    if (parts.length === 0 || (name.endsWith('/') && !folders)) continue;
    if (/^(\/|[a-z]:\/)/i.test(name) || parts.includes('..')) {
      yield refused(parts[parts.length - 1], 'has a path that leads out of its zip');
    } else if (!isIgnored(path)) {
      const isLink = record.readUInt16LE(40) >> 12 === 0o12;
      yield isLink ? refused(path, 'is a link, not a file') : entryOf(zip, path, memberOf(record, extra));
    }
  }
}

function readList(zip: Bytes): Buffer {
  const tailSize = Math.min(zip.size, 20 + 22 + 0xffff);
  const tail = exactly(zip, zip.size - tailSize, tailSize);
  const end = tailSize < 22 ? -1 : tail.lastIndexOf(END, tailSize - 22);
  if (end < 0) throw new Error(zip.size === 0 ? 'is empty (0 bytes)' : NOT_A_ZIP);
  let [size, offset] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (end >= 20 && tail.readUInt32LE(end - 20) === END_64_LOCATOR) {
    const end64 = exactly(zip, Number(tail.readBigUInt64LE(end - 12)), 56);
    [size, offset] = [Number(end64.readBigUInt64LE(40)), Number(end64.readBigUInt64LE(48))];
  }
  if (size > MAX_ZIP_LIST_BYTES && size < zip.size) {
    throw new Error(`holds too many files: their list alone is over ${megabytes(MAX_ZIP_LIST_BYTES)}`);
  }
  return exactly(zip, offset, size);
}

function memberOf(record: Buffer, extra: Buffer): Member {
  const wide = extraField(extra, ZIP64_FIELD);
  let used = 0;
  const [size, packedSize, offset] = [24, 20, 42].map((at) => {
    const value = record.readUInt32LE(at);
    return value === 0xffffffff && wide && wide.length >= 8 * ++used
      ? Number(wide.readBigUInt64LE(8 * used - 8))
      : value;
  });
  const [flags, method, crc] = [record.readUInt16LE(8), record.readUInt16LE(10), record.readUInt32LE(16)];
  return { flags, method, crc, size, packedSize, offset };
}

function entryOf(zip: Bytes, path: string, member: Member): Entry {
  return { path, unpackedSize: member.size, open: () => bytesOf(unpack(zip, member)) };
}

function unpack(zip: Bytes, { flags, method, crc, size, packedSize, offset }: Member): Uint8Array {
  if (flags & 1) throw new Error('is locked with a password');
  if (method !== STORED && method !== DEFLATED) throw new Error('is packed by a method other than Deflate');
  try {
    const header = exactly(zip, offset, 30);
    // The declared size was charged to the limits, so neither reading nor inflating may go far past it.
    if (header.readUInt32LE(0) === LOCAL_RECORD && packedSize <= 2 * size + 1024) {
      const packed = exactly(zip, offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
      const data = method === STORED || size === 0 ? packed : inflateRawSync(packed, { maxOutputLength: size });
      if (size === 0 && crc === 0) return new Uint8Array();
      if (data.length === size && crc32(data) === crc) return data;
    }
  } catch {
    // zlib's own words would mean nothing to a student.
  }
  throw new Error('is damaged inside its zip');
}

function exactly(zip: Bytes, start: number, length: number): Buffer {
  const data = start + length <= zip.size ? zip.slice(start, length) : undefined;
  if (data?.length !== length) throw new Error(NOT_A_ZIP);
  return Buffer.from(data.buffer, data.byteOffset, length);
}

function extraField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return undefined;
}

/** macOS writes UTF-8 without saying so, and Windows writes code page 437 and backslashes. */
function decodeName(bytes: Uint8Array): string {
  const name =
    strictUtf8(bytes) ??
    Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
  return name.normalize('NFC').replaceAll('\\', '/');
}
