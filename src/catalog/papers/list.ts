import { InputError } from '../../core/errors.ts';
import { quoted, suggestion } from '../../core/wording.ts';
import { mixedPapers } from './mixed/list.ts';
import { morleyPapers } from './morley/list.ts';
import type { Paper } from './paper.ts';
import { rectangularPapers } from './rectangular/list.ts';
import { splittingPapers } from './splittings/list.ts';
import { timeAndLayerPapers } from './time/list.ts';
import { weakGalerkinPapers } from './weak-galerkin/list.ts';

export interface PaperGroup {
  title: string;
  papers: Paper[];
}

/** The syllabus, in the order of the gallery. */
export const paperGroups: PaperGroup[] = [
  { title: 'Poisson splittings', papers: splittingPapers },
  { title: 'Adaptivity and multigrid', papers: morleyPapers },
  { title: 'Mixed methods', papers: mixedPapers },
  { title: 'Weak Galerkin methods', papers: weakGalerkinPapers },
  { title: 'The reduced rectangular element', papers: rectangularPapers },
  { title: 'Waves, patterns and boundary layers', papers: timeAndLayerPapers },
];

export const papers: Paper[] = paperGroups.flatMap((group) => group.papers);

export function paperById(id: string): Paper {
  const paper = papers.find((each) => each.id === id);
  if (paper) return paper;
  throw new InputError(
    `There is no paper ${quoted(id)}. ${suggestion(
      id,
      papers.map((each) => each.id),
    )}`,
  );
}
