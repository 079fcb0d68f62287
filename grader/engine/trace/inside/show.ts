// A value as short text. It runs none of the student's code, so no getter, proxy, iterator or toString, and its work is
// bounded by the length of the text.
const { getOwnPropertyDescriptor, getPrototypeOf, keys } = Object;
const { apply, construct } = Reflect;
const { isArray } = Array;
const { stringify } = JSON;
const { round } = Math;
const getter = (owner: object, name: string): (() => number) => getOwnPropertyDescriptor(owner, name)?.get as never;
const typedLength = getter(getPrototypeOf(Int8Array.prototype), 'length');
const { isView } = ArrayBuffer;
const [setSize, mapSize] = [getter(Set.prototype, 'size'), getter(Map.prototype, 'size')];
const [setValues, mapEntries] = [Set.prototype.values, Map.prototype.entries];

/** Once the text is this long, what is left of each list is only counted. */
const ROOM = 60;
/** Listing the keys of an object costs as much as it has, so one with more than this is listed only once. */
const MANY_KEYS = 50;

const opaque = new WeakMap<object, string>();

/** The language cannot tell a proxy from its target, so each is noted as it is made. */
export function watchProxies(): void {
  globalThis.Proxy = new Proxy(Proxy, {
    construct(target, args): object {
      const proxy = construct(target, args);
      opaque.set(proxy, 'a Proxy');
      return proxy;
    },
  });
}

export function show(value: unknown): string {
  return typeof value === 'number' ? `${value}` : textOf(value, ROOM, 3);
}

function textOf(value: unknown, room: number, depth: number): string {
  if (typeof value === 'number')
    return `${value % 1 && (value > 0.01 || value < -0.01) ? round(value * 1e4) / 1e4 : value}`;
  if (typeof value === 'string') return stringify(value.length > ROOM ? `${value.slice(0, ROOM)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'symbol') return 'a symbol';
  if (typeof value === 'bigint') return value < 1e30 && value > -1e30 ? `${value}n` : 'a huge BigInt';
  if (typeof value !== 'object' || value === null) return `${value}`;
  if (depth === 0) return '…';
  const known = opaque.get(value);
  if (known) return known;

  const list = (length: number, item: (i: number, left: number) => string): string => {
    let text = '';
    for (let i = 0; i < length; i++) {
      if (text.length >= room) return `${text}${i > 0 ? ', ' : ''}… ${length - i} more`;
      text += (i > 0 ? ', ' : '') + item(i, room - text.length);
    }
    return text;
  };
  const field = (key: string | number, left: number): string => {
    const found = getOwnPropertyDescriptor(value, key);
    return !found ? 'empty' : found.get ? '(getter)' : textOf(found.value, left, depth - 1);
  };
  if (isArray(value)) return `[${list(value.length, field)}]`;
  if (isView(value)) return `[${list(apply(typedLength, value, []), field)}]`;
  const kind = getPrototypeOf(value);
  if (kind === Set.prototype || kind === Map.prototype) {
    const isSet = kind === Set.prototype;
    const items: Iterator<unknown> = apply(isSet ? setValues : mapEntries, value, []);
    const size = apply(isSet ? setSize : mapSize, value, []);
    return `${isSet ? 'Set' : 'Map'} {${list(size, (_, left) => textOf(items.next().value, left, depth - 1))}}`;
  }
  const names = keys(value);
  if (names.length > MANY_KEYS) opaque.set(value, '{ … }');
  const label = (name: string): string => (name.length < 20 ? stringify(name).slice(1, -1) : textOf(name, 0, 0));
  return names.length === 0
    ? '{}'
    : `{ ${list(names.length, (i, left) => `${label(names[i])}: ${field(names[i], left)}`)} }`;
}
