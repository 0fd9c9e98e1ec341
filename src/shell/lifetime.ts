/** What the director tells an activity as it comes and goes. */
export interface Lifetime {
  /** It comes on show: at first, and again whenever it is returned to. */
  enter?(): void;
  /** It goes off show. */
  leave?(): void;
  /** It has left, and nothing will return to it. */
  dispose?(): void;
  /** An activity that is kept alive while this one runs, as an editor is during its play test. */
  readonly returnsTo?: Lifetime;
}
