// AssemblyScript. All arguments of type usize are byte addresses in the memory that the caller supplies.
export { blockProducts, combineBlocks, subtractBlocks } from './blocks';
export { dissect, findSpans } from './cut';
export { beginElimination, eliminateFronts } from './eliminate';
export { findFronts, placePanels, placeUpdates } from './fronts';
export { addProlonged, applyStencil, joinRims, restrictLoad } from './lattice';
export { chainMembers, fillHalf } from './pattern';
export { addHalfProduct4, multiply1, multiply4 } from './rows';
export { backward1, backward4, forward1, forward4 } from './substitute';
export { subtractProduct } from './tile';
export { dotProduct, rotate, scaleAndAdd, scaleRows } from './vectors';
