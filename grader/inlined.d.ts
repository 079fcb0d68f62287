// Two kinds of import become strings at build time; scripts/inline.ts implements both.

/** The file's text. */
declare module '*?raw' {
  const text: string;
  export default text;
}

/** The TypeScript file with its imports, as one script for a page or the sandbox. Its exports are in `script`. */
declare module '*?script' {
  const code: string;
  export default code;
}

/** Bézier patches as text, for an exercise's cases; grader/suite/bundle.ts loads them. */
declare module '*.bpt' {
  const text: string;
  export default text;
}
