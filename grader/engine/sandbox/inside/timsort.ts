// Timsort, making the very comparisons that V8 makes. Any stable sort would do for a sound comparator; for another, such
// as `a > b`, the order depends on which questions are asked.
// Every jump costs the student a step, so the inner loops choose by arithmetic on 0 and 1, and test once, at their end.

export type Compare = (a: unknown, b: unknown) => number;

type Run = { start: number; length: number };
type Sorting = { items: unknown[]; compare: Compare; winsToGallop: number };

/** Shorter lists are sorted by insertion alone. */
const SHORTEST_MERGED = 64;
const WINS_TO_GALLOP = 7;

export function timsort(items: unknown[], compare: Compare): void {
  const { length } = items;
  if (length < SHORTEST_MERGED) {
    sortRun(items, compare, 0, length);
    return;
  }
  // Runs of this length split the list into a power of two of them, or just fewer.
  let parts = 2;
  while (length / parts >= SHORTEST_MERGED) parts *= 2;
  const shortest = Math.ceil(length / parts);

  const sorting = { items, compare, winsToGallop: WINS_TO_GALLOP };
  const runs: Run[] = [];
  const back = (count: number): number => runs[runs.length - count]?.length ?? Infinity;
  const mergeTop = (lower: boolean): void => {
    const at = runs.length - (lower ? 3 : 2);
    const [next] = runs.splice(at + 1, 1);
    merge(sorting, runs[at].start, next.start, next.start + next.length);
    runs[at].length += next.length;
  };
  for (let start = 0; start < length; ) {
    const end = sortRun(items, compare, start, Math.min(start + shortest, length));
    runs.push({ start, length: end - start });
    start = end;
    // Each waiting run must be longer than the next two together.
    while (runs.length > 1) {
      const crowded = back(3) <= back(2) + back(1) || (runs.length > 3 && back(4) <= back(3) + back(2));
      if (!crowded && back(2) > back(1)) break;
      mergeTop(crowded && back(3) < back(1));
    }
  }
  while (runs.length > 1) mergeTop(back(3) < back(1));
}

/** Takes the rising or falling run at `start`, lengthens it to `least` by binary insertion, and gives its end. */
function sortRun(items: unknown[], compare: Compare, start: number, least: number): number {
  const { length } = items;
  if (length - start < 2) return length;
  const falls = +compare(items[start + 1], items[start]) < 0;
  let end = start + 2;
  while (end < length && +compare(items[end], items[end - 1]) < 0 === falls) end++;
  if (falls) {
    for (let i = start, j = end - 1; i < j; i++, j--) {
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
  for (; end < least; end++) {
    const item = items[end];
    let low = start;
    let high = end;
    do {
      const middle = (low + high) >> 1;
      const before = +(+compare(item, items[middle]) < 0);
      high -= before * (high - middle);
      low += (1 - before) * (middle + 1 - low);
    } while (low < high);
    items.copyWithin(low + 1, low, end);
    items[low] = item;
  }
  return end;
}

/** Merges two neighbouring runs: from the front if the left is the shorter, and otherwise from the back. */
function merge(sorting: Sorting, first: number, middle: number, last: number): void {
  const { items, compare } = sorting;
  const notAfter = (key: unknown) => (item: unknown) => !(+compare(key, item) < 0);
  const before = (key: unknown) => (item: unknown) => +compare(item, key) < 0;
  // What is already in place, at either end, is left out.
  const start = first + gallop(items, first, middle - first, true, notAfter(items[middle]));
  if (start === middle) return;
  const end = middle + gallop(items, middle, last - middle, false, before(items[middle - 1]));
  if (end === middle) return;

  const from = items.slice(start, end);
  let lefts = middle - start;
  let rights = end - middle;
  const forwards = lefts <= rights;
  const [step, backwards] = forwards ? [1, 0] : [-1, 1];
  let [left, right, to] = forwards ? [0, lefts, start] : [lefts - 1, from.length - 1, end - 1];
  const takeLeft = (count: number): void => {
    lefts -= count;
    for (let i = 0; i < count; i++, left += step, to += step) items[to] = from[left];
  };
  const takeRight = (count: number): void => {
    rights -= count;
    for (let i = 0; i < count; i++, right += step, to += step) items[to] = from[right];
  };
  const streak = (at: number, count: number, leads: (item: unknown) => boolean): number =>
    forwards ? gallop(from, at, count, true, leads) : count - gallop(from, at - count + 1, count, false, leads);
  // The item that is placed first and the one that is placed last are known without asking.
  const [takeOpening, takeClosing] = forwards ? [takeRight, takeLeft] : [takeLeft, takeRight];
  const open = (): boolean => lefts > 1 - backwards && rights > backwards;

  takeOpening(1);
  merging: while (open()) {
    const { winsToGallop } = sorting;
    let leftWins = 0;
    let rightWins = 0;
    do {
      const isRight = +(+compare(from[right], from[left]) < 0) ^ backwards;
      const isLeft = 1 - isRight;
      items[to] = from[isRight * right + isLeft * left];
      to += step;
      left += isLeft * step;
      right += isRight * step;
      lefts -= isLeft;
      rights -= isRight;
      leftWins = isLeft * (leftWins + 1);
      rightWins = isRight * (rightWins + 1);
    } while (+(lefts > 1 - backwards) & +(rights > backwards) & +(leftWins + rightWins < winsToGallop));
    if (!open()) break;

    // One side keeps winning, so its streaks are searched for, until they are short again.
    sorting.winsToGallop++;
    do {
      sorting.winsToGallop = Math.max(1, sorting.winsToGallop - 1);
      leftWins = streak(left, lefts, notAfter(from[right]));
      takeLeft(leftWins);
      if (open()) takeRight(1);
      if (!open()) break merging;
      rightWins = streak(right, rights, before(from[left]));
      takeRight(rightWins);
      if (open()) takeLeft(1);
      if (!open()) break merging;
    } while (leftWins >= WINS_TO_GALLOP || rightWins >= WINS_TO_GALLOP);
    sorting.winsToGallop++;
  }
  takeOpening(forwards ? rights : lefts);
  takeClosing(forwards ? lefts : rights);
}

/** How many items of a stretch lead: found by ever longer strides from one end, and then by halving. */
function gallop(
  items: unknown[],
  start: number,
  count: number,
  forwards: boolean,
  leads: (item: unknown) => boolean,
): number {
  let [passed, stride] = [-1, 0];
  while (stride < count && leads(items[start + (forwards ? stride : count - 1 - stride)]) === forwards) {
    passed = stride;
    stride = 2 * stride + 1;
  }
  stride = Math.min(stride, count);
  let [low, high] = forwards ? [passed + 1, stride] : [count - stride, count - 1 - passed];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (leads(items[start + middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
