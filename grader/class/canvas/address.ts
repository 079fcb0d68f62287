// Where an assignment is, from the address that a browser shows for it.
import { UsageError } from '../../engine/errors.ts';

/** `url` is the assignment's page, written one way only. `course` and `assignment` are their places in the API. */
export type Address = { origin: string; url: string; course: string; assignment: string };

const PATH = /^(?:\/api\/v1)?\/courses\/([\d~]+)\/(?:assignments\/([\d~]+)(?:\/|$)|gradebook\/speed_grader$)/;

export function addressOf(text: string): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const [, course, assignment = url?.searchParams.get('assignment_id')] = PATH.exec(url?.pathname ?? '') ?? [];
  // The text is not repeated, since it may hold a token.
  if (!url || !/^https?:$/.test(url.protocol) || !course || !/^[\d~]+$/.test(assignment ?? '')) {
    throw new UsageError(
      'That is not the address of a Canvas assignment. Copy it from your browser: it is like ' +
        'https://canvas.example.edu/courses/12/assignments/345.',
    );
  }
  if (url.username || url.password) {
    throw new UsageError('The address must hold no name or password. The token goes in CANVAS_TOKEN.');
  }
  if (url.protocol === 'http:' && !isLoopback(url)) {
    throw new UsageError(`Plain http would show your token to the network. Use https://${url.host}.`);
  }
  const { origin } = url;
  return {
    origin,
    url: `${origin}/courses/${course}/assignments/${assignment}`,
    course: `${origin}/api/v1/courses/${course}`,
    assignment: `${origin}/api/v1/courses/${course}/assignments/${assignment}`,
  };
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|\[::1\]|127(\.\d+){3})$/.test(hostname);
}
