// Says where the edits of a repair are, and never what they are.
import type { AnyNode } from 'acorn';
import { inner, operates } from '../language/tree.ts';
import type { Program } from '../sandbox/program.ts';
import type { Location, Pointer } from '../score/result.ts';
import { locateOffset } from '../trace/traced.ts';
import { COMPARISON } from './edits/operators.ts';
import type { Candidate } from './rank.ts';
import { PLAUSIBLE, type Repair } from './search.ts';

/** If edits on more lines serve equally, a pointer would be a guess. */
const MOST_LINES = 3;

export function suspectsOf(program: Program, repairs: Repair[]): Pointer[] {
  return repairs.flatMap(({ edits, mended, whole }, i): Pointer[] => {
    const placed = edits.flatMap((edit) => {
      const places = placesOf(program, edit);
      return places.length > 0 ? [{ edit, places }] : [];
    });
    if (placed[0]?.edit !== edits[0]) return [];
    const { edit, places } = placed[0];
    const [place, ...twins] = distinctLines(places);
    const rivals = distinctLines([...places, ...placed.map((one) => one.places[0])]).slice(1 + twins.length);
    // An unlikely edit, or one that leaves its function wrong, may well help by chance, so it must be the only one.
    if (rivals.length >= (whole && edit.odds >= PLAUSIBLE ? MOST_LINES : 1)) return [];
    const lines = (others: Location[], joint: string): string =>
      others.map(({ file, line }) => `line ${line}${file === place.file ? '' : ` of ${file}`}`).join(` ${joint} `);
    const message = [
      `${i > 0 ? 'After that, a' : 'A'} small change to this ${nounFor(edit.node)}`,
      twins.length > 0 ? `, with the same on ${lines(twins, 'and')}` : '',
      rivals.length > 0 ? `, or else one on ${lines(rivals, 'or')}` : '',
      twins.length + rivals.length > 0 ? ',' : '',
      ` makes ${mended} more ${mended === 1 ? 'check' : 'checks'} pass.`,
    ];
    return [{ ...place, message: message.join('') }];
  });
}

function placesOf(program: Program, { path, node, twins = [], splices }: Candidate): Location[] {
  return [node, ...twins].flatMap((one) => {
    // An operation may span lines, so it is placed by its operator.
    const isOperator =
      'left' in one &&
      'operator' in one &&
      splices.some(({ start, end }) => start >= one.left.end && end <= one.right.start);
    if (!isOperator) return locateOffset(program, path, one.start) ?? locateOffset(program, path, one.end - 1) ?? [];
    const right = locateOffset(program, path, one.right.start);
    const index = right?.text.slice(0, right.column - 1).lastIndexOf(one.operator) ?? -1;
    return right && index >= 0
      ? { ...right, column: index + 1 }
      : (locateOffset(program, path, one.left.end - 1) ?? []);
  });
}

export function distinctLines(places: Location[]): Location[] {
  return places.filter(
    ({ file, line }, i) => places.findIndex((other) => other.file === file && other.line === line) === i,
  );
}

function nounFor(node: AnyNode): string {
  if (operates(inner(node), COMPARISON)) return 'comparison';
  return /Statement|Declaration|Assignment|Update/.test(node.type) ? 'statement' : 'expression';
}
