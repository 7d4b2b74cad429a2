import {
  type ConvergeResult,
  converged,
  lacksLimit,
  levelsUpTo,
  measuredAgainst,
} from '../core/studies/convergence-table.ts';
import type { Solution } from '../core/studies/solution.ts';
import { type SweepResult, stitched } from '../core/studies/sweep-series.ts';
import { methodDescriptions } from '../experiment/descriptions.ts';
import type { Part } from '../experiment/parts.ts';
import type { RunEvent } from '../experiment/run.ts';
import type { Experiment } from '../experiment/schema.ts';

type Deliver = (event: RunEvent) => void;
export type PartRunner = (part: Part, deliver: Deliver) => Promise<void>;

/** With fewer unknowns than this in all its points, a sweep is over before another worker has started. */
const LEAST_SHARED_UNKNOWNS = 5000;
/** Several solves of more unknowns than this would strain a tab's memory. */
const MOST_SHARED_UNKNOWNS = 150_000;
const LEAST_POINTS_PER_LANE = 3;
/** Below this level, all the coarser ones together take no time worth sharing. */
const LEAST_SHARED_LEVEL = 5;

const levelsOf = ({ mesh, study }: Experiment): number[] => levelsUpTo(mesh.level, study.from as number | undefined);

export function splits(experiment: Experiment): boolean {
  const { study, method } = experiment;
  const ownMesh = methodDescriptions.some(({ id, ownMesh }) => id === method.id && ownMesh);
  return study.kind === 'sweep' || (study.kind === 'converge' && !ownMesh && levelsOf(experiment).length > 0);
}

/** Ranges of points that share their ends, so that each worker can follow the shapes up to the next one's start. */
async function sweepInParts(runPart: PartRunner, onEvent: Deliver, lanes: number): Promise<void> {
  const owns: SweepResult[] = [];
  await runPart({ kind: 'own-plate' }, (event) => {
    if (event.type === 'result') owns[0] = event.result as SweepResult;
    onEvent(event);
  });
  const [own] = owns;
  if (!own) return;
  const points = own.values.length;
  const isWorthSharing = own.unknowns * points >= LEAST_SHARED_UNKNOWNS && own.unknowns <= MOST_SHARED_UNKNOWNS;
  const count = isWorthSharing ? Math.max(1, Math.min(lanes, Math.floor(points / LEAST_POINTS_PER_LANE))) : 1;
  const ends = Array.from({ length: count + 1 }, (_, k) => Math.round((k * (points - 1)) / count));
  const ranges: SweepResult[] = [];
  const solved = new Array<number>(count).fill(0);
  const deliverFrom =
    (lane: number): Deliver =>
    (event) => {
      if (event.type === 'progress') {
        onEvent({ ...event, fraction: solved.reduce((sum, each) => sum + each) / (points + count - 1) });
        return;
      }
      ranges[lane] = event.result as SweepResult;
      solved[lane]++;
      const firstOpen = solved.findIndex((each, k) => each <= ends[k + 1] - ends[k]);
      const joinable = firstOpen < 0 ? count : firstOpen + 1;
      if (lane < joinable) onEvent({ type: 'result', result: stitched(own, ranges.slice(0, joinable)) });
    };
  await Promise.all(
    solved.map((_, lane) => runPart({ kind: 'points', first: ends[lane], last: ends[lane + 1] }, deliverFrom(lane))),
  );
}

/**
 * The reference is found beside the levels. A load's finest level goes beside the coarser ones too; the levels of
 * modes stay in a row, since each starts from the one before.
 */
async function convergeInParts(experiment: Experiment, runPart: PartRunner, onEvent: Deliver): Promise<void> {
  const levels = levelsOf(experiment);
  const apart =
    experiment.problem.kind === 'static' && levels.length > 1 && experiment.mesh.level >= LEAST_SHARED_LEVEL;
  const history: Solution[] = [];
  let latest: ConvergeResult | undefined;
  let reference: Solution | undefined;
  let referenceRun: Promise<void> | undefined;
  const emit = (): void => {
    if (!latest) return;
    const { quantities, steps, ...solution } = latest;
    onEvent({ type: 'result', result: converged(measuredAgainst(quantities, reference), history, solution) });
  };
  const onReference: Deliver = (event) => {
    if (event.type === 'result') reference = event.result;
    emit();
  };
  const onLevel: Deliver = (event) => {
    if (event.type === 'progress') return onEvent(event);
    latest = event.result as ConvergeResult;
    history.push({ ...latest, display: undefined });
    emit();
    if (referenceRun || !latest.quantities.some(lacksLimit)) return;
    referenceRun = runPart({ kind: 'reference' }, onReference);
    // Its failure is reported where it is awaited.
    referenceRun.catch(() => {});
  };
  const finest: RunEvent[] = [];
  await Promise.all([
    runPart({ kind: 'levels', levels: apart ? levels.slice(0, -1) : levels }, onLevel),
    apart && runPart({ kind: 'levels', levels: levels.slice(-1) }, (event) => finest.push(event)),
  ]);
  for (const event of finest) if (event.type === 'result') onLevel(event);
  if (referenceRun && !reference) onEvent({ type: 'progress', message: 'Reference values', fraction: 0.9 });
  await referenceRun;
}

/** Runs an experiment that `splits` as several parts at a time. Its last result is the same as that of `run`. */
export function runInParts(
  experiment: Experiment,
  runPart: PartRunner,
  onEvent: Deliver,
  lanes: number,
): Promise<void> {
  return experiment.study.kind === 'sweep'
    ? sweepInParts(runPart, onEvent, lanes)
    : convergeInParts(experiment, runPart, onEvent);
}
