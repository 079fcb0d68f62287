// Says where the edits of a repair are, and never what they are.
import { inner, operates } from '../language/tree.ts';
import type { Repair } from '../repair/best.ts';
import { COMPARISON } from '../repair/edits/operators.ts';
import type { Candidate } from '../repair/rank.ts';
import type { Program } from '../sandbox/program.ts';
import type { Location, Pointer } from '../score/result.ts';
import { locateOffset } from '../trace/traced.ts';

/** If edits on more lines serve equally, a pointer would be a guess. */
const MOST_LINES = 4;

/** `mended` is the number of checks that pass with a repair, and not before it. */
export function suspectsOf(program: Program, repairs: (Repair & { mended: number })[]): Pointer[] {
  const suspects: Pointer[] = [];
  for (const [i, { edits, rivals, mended, whole }] of repairs.entries()) {
    const places = edits.map((edit) => distinctLines(placesOf(program, edit)));
    const taken = distinctLines(places.flat());
    const others = distinctLines([...taken, ...rivals.flatMap((one) => placesOf(program, one).slice(0, 1))]).slice(
      taken.length,
    );
    // Edits that leave their function wrong may well help by chance, above all if they mend a single check.
    const isSure = whole ? others.length < MOST_LINES : others.length === 0 && mended > 1;
    if (!isSure || places.some(({ length }) => length === 0)) continue;
    const opening = i === 0 ? '' : suspects.length > 0 ? 'After that, ' : 'With a change elsewhere, ';
    for (const [k, [place, ...twins]] of places.entries()) {
      const lines = (some: Location[], joint: string): string =>
        some.map(({ file, line }) => `line ${line}${file === place.file ? '' : ` of ${file}`}`).join(` ${joint} `);
      const partners = distinctLines([place, ...places.map(([first]) => first)]).slice(1);
      const clauses = [
        twins.length > 0 && `with the same on ${lines(twins, 'and')}`,
        others.length > 0 && k === edits.length - 1 && `or else one on ${lines(others, 'or')}`,
        edits.length > 1 &&
          `together with ${partners.length > 0 ? `one on ${lines(partners, 'and')}` : 'another on this line'}`,
      ].filter(Boolean);
      const sentence = `${opening}${changeOf(edits[k])}${clauses.map((one) => `, ${one}`).join('')}${clauses.length > 0 ? ',' : ''}`;
      const message = `${sentence[0].toUpperCase()}${sentence.slice(1)} makes ${mended} more ${mended === 1 ? 'check' : 'checks'} pass.`;
      if (!suspects.some(({ file, line }) => file === place.file && line === place.line))
        suspects.push({ ...place, message });
    }
  }
  return suspects;
}

function placesOf(program: Program, { path, node, twins = [], splices, gap }: Candidate): Location[] {
  const end = gap === 'after' && locateOffset(program, path, node.end - 1);
  if (end) return [end];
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

function changeOf({ node, gap }: Candidate): string {
  if (gap) return `one more small statement ${node.type === 'BlockStatement' ? 'in this block' : `${gap} this line`}`;
  if (operates(inner(node), COMPARISON)) return 'a small change to this comparison';
  return `a small change to this ${/Statement|Declaration|Assignment|Update/.test(node.type) ? 'statement' : 'expression'}`;
}
