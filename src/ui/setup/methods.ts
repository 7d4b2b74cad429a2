import type { MethodDescription } from '../../core/methods/description.ts';
import { methodDescriptions } from '../../experiment/descriptions.ts';
import type { Experiment } from '../../experiment/schema.ts';
import { whyUnsuitable } from '../../experiment/suitability.ts';
import type { Body } from '../state/store.ts';

export const descriptionOf = (id: string): MethodDescription =>
  methodDescriptions.find((method) => method.id === id) as MethodDescription;

export function objectionTo(method: MethodDescription, experiment: Experiment, body?: Body): string | undefined {
  return (
    body && whyUnsuitable(method, { ...body.plate, pointSupports: experiment.pointSupports }, experiment.problem.kind)
  );
}

export function usableMethods(experiment: Experiment, body?: Body): MethodDescription[] {
  return methodDescriptions.filter((method) => !objectionTo(method, experiment, body));
}
