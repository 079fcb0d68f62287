// The tracer speaks through the console, a line for each event, so that nothing is lost when a limit ends the call.

/** Starts an event, and parts its fields. No text of a value holds it. */
export const MARK = '\x1f';

/** `steps` tells of every step, with its variables, until a cap. `lines` tells of each site once a call, and of pixels. */
export type Mode = 'steps' | 'lines';

/** The first field of an event. The next two are the site, and how many pixels have been plotted. */
export type EventKind = 'step' | 'return' | 'capped' | 'ran' | 'plots' | 'result';
