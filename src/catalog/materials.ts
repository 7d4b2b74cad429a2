/** An isotropic material in SI units. */
export interface NamedMaterial {
  label: string;
  young: number;
  density: number;
  poisson: number;
}

/** Typical values at room temperature; a given alloy or batch differs by some per cent. */
export const materials: readonly NamedMaterial[] = [
  { label: 'Steel', young: 210e9, density: 7850, poisson: 0.3 },
  { label: 'Aluminium', young: 69e9, density: 2700, poisson: 0.33 },
  { label: 'Brass', young: 100e9, density: 8500, poisson: 0.34 },
  { label: 'Copper', young: 117e9, density: 8960, poisson: 0.34 },
  { label: 'Titanium', young: 110e9, density: 4500, poisson: 0.34 },
  { label: 'Glass', young: 70e9, density: 2500, poisson: 0.22 },
  { label: 'Acrylic', young: 3.2e9, density: 1190, poisson: 0.37 },
  { label: 'Concrete', young: 30e9, density: 2400, poisson: 0.2 },
];
