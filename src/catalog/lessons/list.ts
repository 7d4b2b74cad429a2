import { adaptivityLesson } from './adaptivity.ts';
import { babuskaLesson } from './babuska.ts';
import { chladniLesson } from './chladni.ts';
import { convergenceLesson } from './convergence.ts';
import { dispersionLesson } from './dispersion.ts';
import { layersLesson } from './layers.ts';
import type { Lesson } from './lesson.ts';
import { membraneLesson } from './membrane.ts';
import { modesLesson } from './modes.ts';
import { multigridLesson } from './multigrid.ts';
import { sapongyanLesson } from './sapongyan.ts';
import { spuriousLesson } from './spurious.ts';
import { supportsLesson } from './supports.ts';
import { symmetryLesson } from './symmetry.ts';

/** Every lesson, in the order of a course. */
export const lessons: readonly Lesson[] = [
  modesLesson,
  supportsLesson,
  chladniLesson,
  symmetryLesson,
  membraneLesson,
  spuriousLesson,
  babuskaLesson,
  sapongyanLesson,
  convergenceLesson,
  adaptivityLesson,
  multigridLesson,
  dispersionLesson,
  layersLesson,
];
