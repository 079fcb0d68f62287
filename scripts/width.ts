// yargs lays out its help on every run, and string-width's Unicode tables for that are a large part of the command's
// start. All of the help is plain text, of one column a character.
import type { Plugin } from 'esbuild';

export const widthPlugin: Plugin = {
  name: 'width',
  setup(build): void {
    build.onResolve({ filter: /^string-width$/ }, ({ path, importer }) =>
      /[\\/](yargs|cliui|wrap-ansi)[\\/]/.test(importer) ? { path, namespace: 'width' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'width' }, () => ({ contents: 'export default (text) => text.length;' }));
  },
};
