// `sort` and `toSorted` that give V8's order whatever the comparator answers. Without one, QuickJS's own already do.
import { type Compare, timsort } from './timsort.ts';

type List = { length: number; [index: number]: unknown };

const TypedArray = Object.getPrototypeOf(Int8Array);
const { sort, toSorted, toSpliced } = Array.prototype;
const { sort: sortTyped, slice: sliceTyped } = TypedArray.prototype;

export const ARRAY_SORTS = {
  sort(this: List, compare?: Compare): List {
    if (typeof compare !== 'function') return sort.call(this, compare);
    // A copy, so that the comparator sees the list as it was, and one that throws leaves it so.
    const items = toSpliced.call(this, 0, 0);
    if (items.includes(undefined)) return sortWithGaps(this, items, compare);
    const { length } = items;
    if (length < 2) return this;
    timsort(items, compare);
    let i = 0;
    do this[i] = items[i];
    while (++i < length);
    return this;
  },
  toSorted(this: List, compare?: Compare): List {
    if (typeof compare !== 'function') return toSorted.call(this, compare);
    return ARRAY_SORTS.sort.call(toSpliced.call(this, 0, 0), compare);
  },
};

export const TYPED_ARRAY_SORTS = {
  sort(this: Float64Array, compare?: Compare): List {
    if (typeof compare !== 'function') return sortTyped.call(this, compare);
    const items = [...this];
    mergeSort([...items], items, 0, items.length, compare);
    this.set(items);
    return this;
  },
  toSorted(this: Float64Array, compare?: Compare): List {
    return TYPED_ARRAY_SORTS.sort.call(sliceTyped.call(this), compare);
  },
};

/** The comparator never sees `undefined`: those go last, and holes after them. */
function sortWithGaps(list: List, copy: unknown[], compare: Compare): List {
  const filled = copy.filter((_, i) => i in list).length;
  const items = copy.filter((item) => item !== undefined);
  timsort(items, compare);
  for (let i = 0; i < copy.length; i++) {
    if (i < filled) list[i] = items[i];
    else delete list[i];
  }
  return list;
}

/** V8 sorts typed arrays by plain halving. Both lists start alike, and swap roles at each level. */
function mergeSort(from: unknown[], to: unknown[], start: number, end: number, compare: Compare): void {
  const middle = (start + end) >> 1;
  if (middle === start) return;
  if (middle - start > 1) mergeSort(to, from, start, middle, compare);
  if (end - middle > 1) mergeSort(to, from, middle, end, compare);
  let left = start;
  let right = middle;
  let at = start;
  do {
    const isRight = +(+compare(from[left], from[right]) > 0);
    to[at++] = from[left + isRight * (right - left)];
    right += isRight;
    left += 1 - isRight;
  } while (+(left < middle) & +(right < end));
  for (let rest = left < middle ? left : right; at < end; ) to[at++] = from[rest++];
}
