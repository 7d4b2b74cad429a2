import type { Paper } from '../paper.ts';
import { plateWave } from './plate-wave.ts';
import { singularPerturbationMwx } from './singular-perturbation-mwx.ts';
import { ultraWeakFisherKolmogorov } from './ultra-weak-fisher-kolmogorov.ts';

export const timeAndLayerPapers: Paper[] = [plateWave, ultraWeakFisherKolmogorov, singularPerturbationMwx];
