/** A page of HTML over the game. `frame` asks which way up a file is, and in what unit. */
export type Sheet = { name: 'rooms' | 'bindings' | 'advanced' } | { name: 'frame'; files: File[] };
