// The page's build replaces this module by its value as JSON: see scripts/descriptions-plugin.ts.
import type { MethodDescription } from '../core/methods/description.ts';
import { methods } from '../core/methods/list.ts';
import { studies } from '../core/studies/list.ts';
import type { StudyDescription } from '../core/studies/study.ts';

export const methodDescriptions: readonly MethodDescription[] = methods;
export const studyDescriptions: readonly StudyDescription[] = studies;
