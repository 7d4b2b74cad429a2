import { classicMethods } from './classic/list.ts';
import type { Method } from './method.ts';
import { splittingMethods } from './splitting/list.ts';

/** Every method, in the order of the menu. */
export const methods: readonly Method[] = [...classicMethods, ...splittingMethods];

export function methodById(id: string): Method {
  const method = methods.find((candidate) => candidate.id === id);
  if (!method) throw new Error(`No method has the id ${id}.`);
  return method;
}
