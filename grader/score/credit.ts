/** The share of its points that a check earns without passing, and why. */
export type Credit = { share: number; reason: string };
