// Puts calls of a tracer, inside/lines.ts or inside/steps.ts, into a file's compiled code. Only functions are changed, and no line is added.
import type { AnyNode } from 'acorn';
import { createScopes, type Variable } from '../language/scopes.ts';
import { parsed } from '../language/source.ts';
import { createTree, FUNCTIONS, isFunction, nameOf, type Tree } from '../language/tree.ts';

/** A place where the tracer is called: its offset in the code, its function's name, and the variables that it can read. */
export type Site = { at: number; name: string; variables: string[] };

type Wrap = { start: number; end: number; before: string; after: string };

const MOST_VARIABLES = 30;

/** `enrol` gives each site its number, or none if the place is not the student's own. */
export function instrument(code: string, withVariables: boolean, enrol: (site: Site) => number | undefined): string {
  const tree = createTree(parsed(code));
  const { inScope } = createScopes(tree);
  const { all, ancestors, ownerOf } = tree;
  const wraps: Wrap[] = [];
  const wrap = ({ start, end }: Pick<Wrap, 'start' | 'end'>, before: string, after = ''): void =>
    void wraps.push({ start, end, before, after });

  const variablesAt = (node: AnyNode, owner: AnyNode): string[] => {
    const isOuter = ({ id }: Variable): boolean => !id || id.start < owner.start || id.start >= owner.end;
    const isGlobal = ({ id }: Variable): boolean => !id || !ownerOf(id);
    const position = node === owner || (isFunction(owner) && node === owner.body) ? node.end : node.start;
    const shown = inScope(node)
      .filter(({ declaration }) => declaration?.type !== 'ImportDeclaration')
      .filter((one) => isOuter(one) || (one.id?.start ?? 0) < position)
      .filter(({ values }) => values.length === 0 || !values.every(isFunction));
    const rank = (one: Variable): number => (isGlobal(one) ? 2 : Number(isOuter(one)));
    const names = shown
      .sort((a, b) => rank(a) - rank(b) || (a.id?.start ?? 0) - (b.id?.start ?? 0))
      .map(({ name }) => name);
    const inClass = ancestors(owner).some(({ type }) => type === 'ClassBody');
    return [...names.slice(0, MOST_VARIABLES), ...(inClass ? ['this'] : [])];
  };
  /** The tracer's arguments for a step that is shown at `at`, and sees what `node` sees. */
  const site = (node: AnyNode, at: number): string | undefined => {
    const owner = ownerOf(node);
    if (!owner) return undefined;
    const variables = withVariables ? variablesAt(node, owner) : [];
    const id = enrol({ at, name: functionName(owner, tree), variables });
    if (id === undefined) return undefined;
    // One at a time, since reading a variable whose declaration has not run throws. To make this function at every step
    // would take longer than all the rest.
    const read = `__tracer.isNear&&((__i)=>${variables.map((name, i) => `__i===${i}?${name}:`).join('')}${JSON.stringify(variables)})`;
    return `${id},__depth,${variables.length},${variables.length > 0 ? read : 0}`;
  };
  const step = (node: AnyNode, at = node.start): string => {
    const args = site(node, at);
    return args ? `__tracer.step(${args})` : '0';
  };
  /** What follows the value, in `__tracer.leave((value`. */
  const left = (node: AnyNode, at: number): string => `),${site(node, at) ?? '-1,__depth,0,0'})`;

  for (const node of all(...FUNCTIONS)) {
    const { body } = node;
    const enter = ';const __depth=__tracer.enter();';
    if (body.type === 'BlockStatement') {
      const start = body.body.findLast((one) => 'directive' in one)?.end ?? body.start + 1;
      wrap({ start, end: body.end - 1 }, enter, `;__tracer.leave((void 0${left(body, body.end - 1)};`);
    } else wrap(body, `{${enter}${step(body)};return __tracer.leave((`, `${left(body, body.start)}}`);
  }
  for (const loop of all('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement')) {
    if (!ownerOf(loop)) continue;
    if ('test' in loop && loop.test) wrap(loop.test, `(${step(loop.test)},`, ')');
    else wrap(loop.body, `{${step(loop.body, loop.start)};`, '}');
  }
  const listed = [
    ...all('BlockStatement', 'StaticBlock').map(({ body }) => body),
    ...all('SwitchCase').map(({ consequent }) => consequent),
  ];
  for (const node of listed.flat()) if (isStep(node) && ownerOf(node)) wrap(node, `;${step(node)};`);
  const bodies = [
    ...all('IfStatement').flatMap(({ consequent, alternate }) => (alternate ? [consequent, alternate] : [consequent])),
    ...all('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement').map(
      ({ body }) => body,
    ),
  ];
  for (const node of bodies) if (isStep(node) && ownerOf(node)) wrap(node, `{${step(node)};`, '}');
  for (const node of all('ReturnStatement')) {
    if (!ownerOf(node)) continue;
    const value = node.argument ?? { start: node.start + 'return'.length, end: node.start + 'return'.length };
    wrap(value, ' __tracer.leave((', (node.argument ? '' : 'void 0') + left(node, node.start));
  }
  for (const { argument, delegate } of withVariables ? all('YieldExpression') : [])
    if (argument && !delegate) wrap(argument, ' __tracer.pause(__depth,(', '))');
  return wrapped(code, wraps);
}

/** A loop that starts with its test or its body has its first step there. */
function isStep(node: AnyNode): boolean {
  if (node.type === 'LabeledStatement') return isStep(node.body);
  if (node.type === 'ForStatement') return Boolean(node.init);
  return !('directive' in node) && !/^(FunctionDeclaration|(Block|Empty|Try|While|DoWhile)Statement)$/.test(node.type);
}

function functionName(node: AnyNode, { parent }: Tree): string {
  const around: Record<string, unknown> = { ...parent(node) };
  const named = ('id' in node && node.id) || around.id || around.key || around.left;
  return (named ? nameOf(named as AnyNode) : '') || '(anonymous)';
}

/** Of two wraps around the same text, the earlier is the outer. */
function wrapped(code: string, wraps: Wrap[]): string {
  const open: Wrap[] = [];
  let [text, at] = ['', 0];
  const put = (position: number, addition: string): void => {
    text += code.slice(at, position) + addition;
    at = position;
  };
  const closeUpTo = (position: number): void => {
    for (let last = open.at(-1); last && last.end <= position; last = open.at(-1))
      put(last.end, open.pop()?.after ?? '');
  };
  for (const one of wraps.sort((a, b) => a.start - b.start || b.end - a.end)) {
    closeUpTo(one.start);
    put(one.start, one.before);
    open.push(one);
  }
  closeUpTo(Infinity);
  return text + code.slice(at);
}
