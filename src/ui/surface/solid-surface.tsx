import type { ComponentProps, ReactNode } from 'react';
import { PlateMesh } from './plate-mesh.tsx';
import { SceneCanvas } from './scene-canvas.tsx';

/** The only way to three and fiber, which are as large as all the rest and so load after the first picture. */
export default function SolidSurface({
  children,
  ...plate
}: ComponentProps<typeof PlateMesh> & { children: ReactNode }): ReactNode {
  return (
    <SceneCanvas width={plate.camera.width} height={plate.camera.height}>
      <PlateMesh {...plate} />
      {children}
    </SceneCanvas>
  );
}
