import { type FaultPlace, InputError, SolveError } from '../core/errors.ts';

/** An error as plain data, since its class and place would not survive the way between threads. */
export interface Failure {
  refused: boolean;
  message: string;
  place: FaultPlace;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { refused: true, message: error.message, place: error.place };
  return { refused: false, message: error instanceof Error ? error.message : String(error), place: {} };
}

export function errorOf({ refused, message, place }: Failure): Error {
  return refused ? new InputError(message, place) : new SolveError(message);
}
