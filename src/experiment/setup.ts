import { InputError } from '../core/errors.ts';
import { memoized } from '../core/lazy.ts';
import { type CellShape, cellCount } from '../core/mesh/mesh.ts';
import { refinementLevels } from '../core/mesh/refine.ts';
import type { MethodChoice } from '../core/methods/description.ts';
import { methodById } from '../core/methods/list.ts';
import type { Setup, Solver } from '../core/studies/study.ts';
import { checkExperiment } from './check.ts';
import { checked } from './issues.ts';
import { methodSchema } from './options.ts';
import { withParameter } from './parameters.ts';
import type { Experiment } from './schema.ts';
import { checkSize } from './size.ts';
import { checkMethod } from './suitability.ts';

export function setUp(experiment: Experiment, pictures: boolean): Setup {
  const { geometry, plate, problem, units } = checkExperiment(experiment);
  const meshesOf = memoized((shape: CellShape, maker: 'own' | 'levels') => {
    // A method that makes its own meshes grades them towards the point loads, so it needs those as vertices too.
    const loaded = problem.kind === 'static' ? problem.pointLoads.map(({ at }) => at) : [];
    const base =
      maker === 'own'
        ? (geometry.coarsestMesh ?? geometry.baseMesh)(shape, [...plate.pointSupports, ...loaded])
        : geometry.baseMesh(shape, plate.pointSupports);
    if (!base)
      throw new InputError(`This shape cannot be cut into ${shape}s, which the method needs.`, { key: 'method' });
    return refinementLevels(base);
  });
  const solverFor = (choice: MethodChoice, level: number): Solver => {
    const { id, ...given } = checked(methodSchema, choice);
    checkMethod(id, plate, problem.kind);
    const method = methodById(id);
    const options = given as Solver['options'];
    const meshAt = meshesOf(method.cells[0], method.ownMesh ? 'own' : 'levels');
    const unknownsAt = (each: number): number => method.unknownsPerCell(options) * cellCount(meshAt(0)) * 4 ** each;
    const solver = { method, options, meshAt, unknownsAt };
    checkSize(solver, problem, level);
    return solver;
  };
  const { level } = experiment.mesh;
  return {
    plate,
    problem,
    units,
    level,
    pictures,
    solver: solverFor(experiment.method, level),
    solverFor,
    vary: (parameter, value) => setUp(withParameter(experiment, parameter, value), pictures),
  };
}
