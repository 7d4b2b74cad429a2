import { linearField } from '../../core/fem/calculus.ts';
import type { Field } from '../../core/fem/field.ts';
import { JET, modalJets, modeCount } from '../../core/fem/modal-basis.ts';
import { vertexCount } from '../../core/mesh/mesh.ts';

/** The last two, since the frame that is blended to is the next to be blended from. */
let recent: [Field, Field][] = [];

/** On triangles: the linear field through the mean values at the vertices. It runs for every picture, so the basis is tabulated. */
export function welded(field: Field): Field {
  const known = recent.find(([given]) => given === field);
  if (known) return known[1];
  const { mesh, degree, coefficients } = field;
  const modes = modeCount(degree);
  const atCorners = [0, 1, 2].map((corner) => {
    const jets = new Float64Array(JET * modes);
    modalJets('triangle', degree, Number(corner === 1), Number(corner === 2), jets);
    return jets;
  });
  const [sums, counts] = [new Float64Array(vertexCount(mesh)), new Uint16Array(vertexCount(mesh))];
  for (let at = 0; at < mesh.cellVertices.length; at++) {
    const vertex = mesh.cellVertices[at];
    const first = modes * Math.floor(at / 3);
    for (let mode = 0; mode < modes; mode++) sums[vertex] += coefficients[first + mode] * atCorners[at % 3][JET * mode];
    counts[vertex]++;
  }
  const result = linearField(
    mesh,
    sums.map((sum, vertex) => sum / counts[vertex]),
  );
  recent = [[field, result], ...recent.slice(0, 1)];
  return result;
}
