// From a student's TypeScript, JavaScript or JSON to a module that QuickJS can run. Types are dropped, never checked.
import { transformSync } from '@swc/wasm-typescript';
import { shorten } from '../../kit/text.ts';

export type Position = { line: number; column: number };
/** `module` is what QuickJS imports: the `code` itself, or for CommonJS a module that runs it. */
export type Compiled = { code: string; module: string; map?: string } | { problem: string; position?: Position };

let damaged = false;

/** True once the compiler itself has crashed. Its state is then unknown, so the worker must be replaced. */
export function compilerIsDamaged(): boolean {
  return damaged;
}

export function compile(path: string, text: string): Compiled {
  if (/\.json$/i.test(path)) {
    const code = `export const __commonJs = JSON.parse(${JSON.stringify(text)}); export default __commonJs;`;
    return { code, module: code };
  }
  try {
    const { code, map } = transformSync(text, {
      mode: 'transform',
      module: true,
      sourceMap: true,
      filename: 'source.ts',
      transform: { verbatimModuleSyntax: false, noEmptyExport: true },
    });
    return { code, module: isCommonJs(code) ? wrapCommonJs(path, code) : code, map };
  } catch (error) {
    const { message, startLine, startColumn = 0 } = error as Record<string, never>;
    if (startLine === undefined) {
      damaged = true;
      return { problem: 'The file cannot be compiled. Is something in it nested thousands of levels deep?' };
    }
    return {
      problem: `Syntax error: ${shorten(message, 300)}`,
      position: { line: startLine, column: startColumn + 1 },
    };
  }
}

/** The text with spaces in place of its types, so that every position holds; or nothing, if that cannot be done. */
export function blankTypes(text: string): string | undefined {
  try {
    return transformSync(text, { mode: 'strip-only', module: true, filename: 'source.ts' }).code;
  } catch (error) {
    if ((error as { startLine?: number }).startLine === undefined) damaged = true;
    return undefined;
  }
}

export function isCommonJs(code: string): boolean {
  return !/^(import|export)[\s{*]/m.test(code) && /\bmodule\.exports\b|\bexports\.\w+\s*=/.test(code);
}

/** A module that imports what the code requires, runs it, and exports what it sets. */
function wrapCommonJs(path: string, code: string): string {
  const needed = [...code.matchAll(/\brequire\((['"])(\.[^'"\\\n]*)\1\)/g)].map((match) => JSON.stringify(match[2]));
  const imports = needed.map((specifier, i) => `import * as __${i} from ${specifier};`).join('');
  const table = needed.map((specifier, i) => `${specifier}: __${i}.__commonJs ?? __${i}`).join(',');
  const refuse = `(() => { throw new Error('Cannot require "' + name + '": only your own files can be loaded.'); })()`;
  const names = new Set([...code.matchAll(/\bexports\.([A-Za-z_$][\w$]*)\s*=[^=]/g)].map((match) => match[1]));
  for (const [, list] of code.matchAll(/\bmodule\.exports\s*=\s*\{([^{}]*)\}/g)) {
    for (const [, name] of list.matchAll(/(?:^|,)\s*([A-Za-z_$][\w$]*)/g)) names.add(name);
  }
  names.delete('default');
  const named = [...names].map((name, i) => `const __e${i} = __commonJs.${name}; export { __e${i} as ${name} };`);
  return (
    `${imports}const __module = { exports: {} }; __commonJsBody(${JSON.stringify(path)})` +
    `.call(__module.exports, __module, __module.exports, (name) => ({ ${table} })[name] ?? ${refuse});` +
    `export const __commonJs = __module.exports; export default __commonJs; ${named.join('')}`
  );
}
