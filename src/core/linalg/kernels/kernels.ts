/** The exports of `assembly/`, where each is described. Arrays are passed as byte addresses. */
export interface Kernels {
  findSpans(
    size: number,
    heights: number,
    groups: number,
    start: number,
    members: number,
    areRows: boolean,
    spans: number,
  ): void;
  dissect(
    size: number,
    spans: number,
    sets: number,
    order: number,
    spare: number,
    blocks: number,
    counts: number,
  ): number;
  findFronts(
    size: number,
    rowStart: number,
    columnIndex: number,
    blocks: number,
    scratch: number,
    table: number,
    lists: number,
    room: number,
  ): number;
  placeUpdates(table: number, count: number, parities: number, stacks: number): number;
  placePanels(table: number, count: number, rowStart: number, measures: number): void;
  subtractProduct(tile: number, a: number, b: number, columns: number): void;
  chainMembers(groups: number, start: number, members: number, position: number, heads: number, links: number): void;
  fillHalf(
    size: number,
    start: number,
    members: number,
    heads: number,
    links: number,
    entryOf: number,
    pairStart: number,
    pairEntries: number,
    rowStart: number,
    columnIndex: number,
  ): void;
  beginElimination(
    table: number,
    lists: number,
    stacks: number,
    scratch: number,
    inverses: number,
    places: number,
    targets: number,
  ): void;
  eliminateFronts(
    from: number,
    to: number,
    panel: number,
    keep: boolean,
    start: number,
    index: number,
    values: number,
    shifting: number,
    by: number,
  ): number;
  forward1(table: number, lists: number, count: number, panel: number, inverses: number, x: number): void;
  forward4(table: number, lists: number, count: number, panel: number, inverses: number, x: number): void;
  backward1(table: number, lists: number, count: number, end: number, x: number): void;
  backward4(table: number, lists: number, count: number, end: number, x: number): void;
  blockProducts(basis: number, count: number, rows: number, block: number, tiles: number): void;
  subtractBlocks(basis: number, count: number, rows: number, block: number, tiles: number): void;
  combineBlocks(basis: number, count: number, rows: number, kept: number, tiles: number, scratch: number): void;
  scaleRows(block: number, factors: number, rows: number): void;
  multiply1(rows: number, start: number, index: number, values: number, x: number, y: number): void;
  multiply4(rows: number, start: number, index: number, values: number, x: number, y: number): void;
  addHalfProduct4(from: number, to: number, start: number, index: number, values: number, x: number, y: number): void;
  rotate(x: number, y: number, c: number, s: number, length: number): void;
  dotProduct(a: number, b: number, length: number): number;
  scaleAndAdd(y: number, β: number, x: number, α: number, length: number): void;
  applyStencil(
    out: number,
    b: number,
    x: number,
    patches: number,
    count: number,
    n: number,
    rim: number,
    β: number,
    κ: number,
    μ: number,
    ω: number,
  ): void;
  joinRims(out: number, x: number, count: number, start: number, copies: number, inverses: number, ω: number): void;
  addProlonged(fine: number, coarse: number, count: number, n: number): void;
  restrictLoad(coarse: number, fine: number, count: number, n: number): void;
}
