// Plain data in QuickJS's own binary form, which it reads several times as fast as JSON. The form is that of the
// pinned version: a table of the property names, then each value as a tag and its content.

const VERSION = 5;
const TAG = { null: 1, false: 3, true: 4, integer: 5, float: 6, string: 7, object: 8, array: 9 };

/** Takes what `JSON.parse` can give. */
export function toBinary(data: unknown): ArrayBuffer {
  const names = new Map<string, number>();
  const body: number[] = [];
  const float = new DataView(new ArrayBuffer(8));
  const write = (value: unknown): void => {
    if (typeof value === 'number') {
      if (Object.is(value, value | 0)) {
        body.push(TAG.integer);
        writeCount(body, ((value << 1) ^ (value >> 31)) >>> 0);
      } else {
        body.push(TAG.float);
        float.setFloat64(0, value, true);
        for (let i = 0; i < 8; i++) body.push(float.getUint8(i));
      }
    } else if (typeof value === 'string') {
      body.push(TAG.string);
      writeText(body, value);
    } else if (Array.isArray(value)) {
      body.push(TAG.array);
      writeCount(body, value.length);
      for (const item of value) write(item);
    } else if (typeof value === 'object' && value !== null) {
      const keys = Object.keys(value);
      body.push(TAG.object);
      writeCount(body, keys.length);
      for (const key of keys) {
        if (!names.has(key)) names.set(key, names.size + 1);
        writeCount(body, 2 * (names.get(key) as number));
        write(value[key as never]);
      }
    } else body.push(value === null ? TAG.null : value ? TAG.true : TAG.false);
  };
  write(data);

  const head = [VERSION];
  writeCount(head, names.size);
  for (const name of names.keys()) writeText(head, name);
  return new Uint8Array(head.concat(body)).buffer;
}

/** Seven bits a byte, the lowest first. */
function writeCount(bytes: number[], count: number): void {
  let rest = count;
  for (; rest > 127; rest >>>= 7) bytes.push((rest & 127) | 128);
  bytes.push(rest);
}

/** Two bytes a character, unless one is enough for all. */
function writeText(bytes: number[], text: string): void {
  const isWide = /[\u0100-\uffff]/.test(text);
  writeCount(bytes, 2 * text.length + Number(isWide));
  for (let i = 0; i < text.length; i++) {
    bytes.push(text.charCodeAt(i) & 255);
    if (isWide) bytes.push(text.charCodeAt(i) >> 8);
  }
}
