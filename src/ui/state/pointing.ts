import { create } from 'zustand';

/** What the controls point at on the plate. */
export const usePointing = create<{ numberSides: boolean; side?: number }>(() => ({ numberSides: false }));
