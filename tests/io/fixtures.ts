/** Two clockwise triangles on the tags 10, 20, 35 and 90, an unused node, and one named side. */
export const SQUARE_22 = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
1 5 "Süd side"
$EndPhysicalNames
$Nodes
5
7 9 9 9
10 0 0 0
20 1 0 0
35 1 1 0
90 0 1 0
$EndNodes
$Elements
3
1 1 2 5 1 10 20
2 2 2 0 1 10 35 20
3 2 2 0 1 10 90 35
$EndElements
`;

/** The same in format 4.1. Each number has a letter for its type: int, size or double. */
const SECTIONS_41 = {
  Entities: 's0 s1 s0 s0 i1 d0 d0 d0 d1 d0 d0 s1 i5 s0',
  Nodes: 's1 s5 s7 s90 i2 i1 i0 s5 s7 s10 s20 s35 s90 d9 d9 d9 d0 d0 d0 d1 d0 d0 d1 d1 d0 d0 d1 d0',
  Elements: 's2 s3 s1 s3 i1 i1 i1 s1 s1 s10 s20 i2 i1 i2 s2 s2 s10 s35 s20 s3 s10 s90 s35',
};

export function square41(isBinary) {
  const arrays = { i: (n) => Int32Array.of(+n), s: (n) => BigUint64Array.of(BigInt(n)), d: (n) => Float64Array.of(+n) };
  const numbers = (words) =>
    words.split(' ').map((word) => Buffer.from(isBinary ? arrays[word[0]](word.slice(1)).buffer : `${word.slice(1)} `));
  const parts = [
    `$MeshFormat\n4.1 ${+isBinary} 8\n`,
    isBinary ? numbers('i1') : [],
    '\n$EndMeshFormat\n$PhysicalNames\n1\n1 5 "Süd side"\n$EndPhysicalNames\n',
    Object.entries(SECTIONS_41).flatMap(([name, words]) => [`$${name}\n`, ...numbers(words), `\n$End${name}\n`]),
  ];
  return Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
}
