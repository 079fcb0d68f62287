// Notices that a submission may have changed.
import { basename } from 'node:path';
import { watch } from 'chokidar';
import { MAX_FOLDER_DEPTH } from '../../engine/submission/limits.ts';
import { isIgnoredFolder } from '../../engine/submission/names.ts';

/** An editor's save is often several writes. They are taken together if they come this close. */
const SETTLE_MS = 15;
const POLL_MS = 200;
/** On WSL and network drives no event ever comes, and nothing says so. Hence a slow poll is always on. */
const BACKSTOP_MS = 1000;

/** Calls `look` whenever there is reason to, often in vain. Returns the function that stops it. */
export function watchForChanges(path: string, ignore: string[], poll: boolean, look: () => void): () => Promise<void> {
  const timer = setInterval(look, poll ? POLL_MS : BACKSTOP_MS);
  let settling: NodeJS.Timeout | undefined;
  const ignored = (found: string): boolean =>
    found !== path && (isIgnoredFolder(basename(found)) || ignore.includes(found));
  const options = { ignored, ignoreInitial: true, followSymlinks: false, atomic: false, depth: MAX_FOLDER_DEPTH };
  const watcher = poll ? undefined : watch(path, options);
  const onEvent = (): void => {
    clearTimeout(settling);
    settling = setTimeout(look, SETTLE_MS);
  };
  // Raw events, because chokidar drops a change that comes soon after another. After an error, the poll is left.
  watcher?.on('raw', onEvent).on('all', onEvent).on('error', onEvent);
  return async () => {
    clearInterval(timer);
    await watcher?.close();
    clearTimeout(settling);
  };
}
