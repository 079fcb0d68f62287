/** A mistake in how the program was called or configured. Its message is for the user, and the exit code is 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
