import { cellsAt } from '../mesh/locate.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Point } from '../mesh/outline.ts';
import { Chart } from './chart.ts';
import { JET, modalJets, modeCount } from './modal-basis.ts';

/**
 * A piecewise polynomial, as plain data. It need not be continuous. Beside a curved side, a cell's polynomial holds
 * up to the curve.
 */
export interface Field {
  mesh: Mesh;
  degree: number;
  /** [cell * modeCount(degree) + mode], in the modal basis of the cell's chart. */
  coefficients: Float64Array;
}

/** A field to show or export: a scalar, a vector (x, y) or a symmetric tensor (xx, yy, xy). */
export interface NamedField {
  id: string;
  label: string;
  components: Field[];
  /** For its units: how many derivatives of the deflection it stands for. */
  derivatives?: number;
}

/** Evaluates a field in one cell after another, with no allocation. Derivatives are in unit coordinates. */
export class FieldSampler {
  /** u, u_x, u_y, u_xx, u_xy, u_yy at the last point; overwritten by the next. */
  private readonly jet = new Float64Array(JET);
  private readonly modes: Float64Array;
  private readonly chart: Chart;

  constructor(private readonly field: Field) {
    this.modes = new Float64Array(JET * modeCount(field.degree));
    this.chart = new Chart(field.mesh);
  }

  jetIn(cell: number, x: number, y: number): Float64Array {
    const { jet, modes, chart } = this;
    const { mesh, degree, coefficients } = this.field;
    if (chart.cell !== cell) chart.moveTo(cell);
    modalJets(mesh.shape, degree, chart.ξ(x, y), chart.η(x, y), modes);
    const count = modeCount(degree);
    for (let k = 0; k < JET; k++) {
      let sum = 0;
      for (let mode = 0; mode < count; mode++) sum += coefficients[cell * count + mode] * modes[mode * JET + k];
      jet[k] = sum;
    }
    chart.pushJet(jet, 0);
    return jet;
  }

  /** The value at a point; on an edge or a vertex, the mean over the cells that meet there. */
  valueAt(point: Point): number {
    const cells = cellsAt(this.field.mesh, point);
    return cells.reduce((sum, cell) => sum + this.jetIn(cell, point[0], point[1])[0], 0) / cells.length;
  }
}

export function valueAt(field: Field, point: Point): number {
  return new FieldSampler(field).valueAt(point);
}

/** Σ weights[i] · fields[i], for fields of one degree on one mesh. */
export function combineFields(weights: readonly number[], fields: readonly Field[]): Field {
  const coefficients = new Float64Array(fields[0].coefficients.length);
  for (const [i, field] of fields.entries()) {
    const weight = weights[i];
    for (let at = 0; at < coefficients.length; at++) coefficients[at] += weight * field.coefficients[at];
  }
  return { ...fields[0], coefficients };
}
