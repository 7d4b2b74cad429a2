/** Cuts a simple anticlockwise polygon into triangles, as triples of positions in its list of vertices. */
export function clipEars(points: Float64Array, vertices: Int32Array): number[] {
  const turn = (a: number, b: number, c: number): number => {
    const [i, j, k] = [2 * vertices[a], 2 * vertices[b], 2 * vertices[c]];
    return (
      (points[j] - points[i]) * (points[k + 1] - points[i + 1]) -
      (points[j + 1] - points[i + 1]) * (points[k] - points[i])
    );
  };
  const left = Array.from(vertices, (_, k) => k);
  const triangles: number[] = [];
  const cornerAt = (k: number): number[] => [left.at(k - 1) as number, left[k], left[(k + 1) % left.length]];
  const isEar = (_: number, k: number): boolean => {
    const [a, b, c] = cornerAt(k);
    const isInside = (p: number): boolean =>
      p !== a && p !== b && p !== c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
    return turn(a, b, c) > 0 && !left.some(isInside);
  };
  while (left.length > 3) {
    const ear = Math.max(0, left.findIndex(isEar));
    triangles.push(...cornerAt(ear));
    left.splice(ear, 1);
  }
  return [...triangles, ...left];
}
