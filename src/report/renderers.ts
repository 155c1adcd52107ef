/** The ways of showing one kind of result to a reader. Neither ends with a line break. */
export interface Renderers<Result> {
  readonly text: (result: Result) => string;
  readonly latex: (result: Result) => string;
}
