/** Input that is refused. The message is for the user: it names the cause and, where it can, what would work. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    /** Where the fault lies, for the page to mark it. */
    readonly place: FaultPlace = {},
  ) {
    super(message);
  }
}

export interface FaultPlace {
  /** The experiment's key, such as `problem.load`. */
  key?: string;
  /** Sides of the outline, counted from 0. */
  sides?: number[];
  /** A point of the plate, in the user's coordinates. */
  at?: [number, number];
  /** The characters [from, to) of a formula. */
  span?: [number, number];
}

/** A computation on accepted input that could not be finished. */
export class SolveError extends Error {
  override readonly name = 'SolveError';
}
