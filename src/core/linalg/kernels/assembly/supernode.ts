// A supernode's record in the table that `elimination.ts` writes. The fields are those of `Analysis`.

/** The bytes of a record. */
export const SUPERNODE: usize = 28;

export function firstPivotOf(record: usize): i32 {
  return load<i32>(record);
}

export function pivotsOf(record: usize): i32 {
  return load<i32>(record, 4);
}

/** The address of its list of rows, which is padded to whole strips. */
export function rowsOf(record: usize): usize {
  return load<u32>(record, 8) as usize;
}

export function rowCountOf(record: usize): i32 {
  return load<i32>(record, 12);
}

export function stripsOf(record: usize): i32 {
  return (rowCountOf(record) + 3) >> 2;
}

export function childOf(record: usize): i32 {
  return load<i32>(record, 16);
}

export function siblingOf(record: usize): i32 {
  return load<i32>(record, 20);
}

/** In bytes from the start of the stacks. */
export function updateOf(record: usize): usize {
  return (load<u32>(record, 24) as usize) << 3;
}
