const MAX_LENGTH = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** The text itself wherever every system allows it as a file name. */
export function safeName(text: string): string {
  const name = [...text.normalize('NFC').replace(/[<>:"/\\|?*\p{C}]/gu, '_')]
    .slice(0, MAX_LENGTH)
    .join('')
    .replace(/^[. ]|[. ]$/g, '_');
  return name === '' || WINDOWS_DEVICE.test(name) ? `_${name}` : name;
}

/** Equal for names that macOS or Windows would take for one file. */
export function foldCase(name: string): string {
  return name.toLowerCase().toUpperCase().normalize('NFC');
}

/** Safe names that differ from each other and from `taken`: a repeat gains `~2`, `~3` and so on. */
export function uniqueIds(wanted: string[], taken: string[] = []): string[] {
  const names = wanted.map(safeName);
  const used = new Set(taken.map(foldCase));
  const spokenFor = new Set(names.map(foldCase));
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let id = name;
    let count = repeats.get(foldCase(name)) ?? 1;
    while (used.has(foldCase(id)) || (id !== name && spokenFor.has(foldCase(id)))) id = `${name}~${++count}`;
    repeats.set(foldCase(name), count);
    used.add(foldCase(id));
    return id;
  });
}
