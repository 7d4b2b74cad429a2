import { fileURLToPath } from 'node:url';
import { checkEqual, megabytes, type Part, seconds, verdict } from './part.ts';
import { CORRECTED_L, clampedSquare, hingedL, TRUE_L } from './plates.ts';
import { type Cost, eigenvaluesOf, inTurn, type Program, platelab, succeeds } from './process.ts';

const script = (name: string): string => fileURLToPath(new URL(`peers/${name}`, import.meta.url));

interface Contest {
  peer: string;
  program: Program;
  /** A command that succeeds where the peer is installed. */
  probe: string[];
  install: string;
  /** `expected` replaces the peer's eigenvalues where it solves another problem. */
  entries: {
    work: string;
    experiment: Parameters<typeof platelab>[1];
    bar: number;
    aim: number;
    expected?: [number[], number];
  }[];
}

const contests: Contest[] = [
  {
    peer: 'FreeFEM',
    program: {
      command: ['FreeFem++-nw', '-v', '0', script('morley-square.edp'), '256'],
      env: { FF_LOADPATH: process.env.FF_LOADPATH ?? '/usr/lib/freefem++' },
    },
    probe: ['which', 'FreeFem++-nw'],
    install: 'apt install freefem++ libfreefem++ libopenblas0-pthread',
    entries: [{ work: 'Clamped square, `morley`', experiment: clampedSquare(8), bar: 3, aim: 6 }],
  },
  {
    peer: 'SciPy',
    program: { command: ['python3', script('poisson_l_shape.py'), '512'] },
    probe: ['python3', '-c', 'import scipy'],
    install: 'python3 -m pip install scipy',
    entries: [
      { work: 'L, `mixed`', experiment: hingedL('mixed', { level: 8 }), bar: 2.5, aim: 5 },
      {
        work: 'L, `mixed-corrected`',
        experiment: hingedL('mixed-corrected', { level: 8 }),
        bar: 2.5,
        aim: 5,
        expected: [CORRECTED_L[8], 1e-7],
      },
      { work: 'L, `auto`', experiment: hingedL('auto'), bar: 4, aim: 10, expected: [TRUE_L, 1e-6] },
    ],
  },
];

/** A peer prints a line of its own and then the eigenvalues. */
const printed = ({ output }: Cost): number[] => output.trim().split('\n').slice(1).map(Number);
const cells = ({ wall, cpu, memory }: Cost): string[] => [seconds(wall), seconds(cpu), megabytes(memory)];

export const peersPart: Part = {
  name: 'peers',
  measure(settings) {
    const rows: string[][] = [];
    const notes: string[] = [];
    for (const { peer, program, probe, install, entries } of contests) {
      const isInstalled = succeeds(probe);
      const programs = entries.map(({ experiment }) => platelab(settings, experiment));
      const costs = inTurn(isInstalled ? [...programs, program] : programs, settings.runs);
      const theirs = costs.at(entries.length);
      if (theirs) rows.push([peer, ...cells(theirs), '', '', '']);
      else notes.push(`${peer} is not installed, so nothing was compared with it. Install it with \`${install}\`.`);
      for (const [k, { work, bar, aim, expected }] of entries.entries()) {
        const ours = costs[k];
        if (expected) checkEqual(work, eigenvaluesOf(ours), ...expected);
        else if (theirs) checkEqual(work, eigenvaluesOf(ours), printed(theirs), 1e-8);
        const ratios = theirs && `${(theirs.wall / ours.wall).toFixed(1)}× (${(theirs.cpu / ours.cpu).toFixed(1)}×)`;
        const speed = theirs && verdict(theirs.wall / ours.wall, bar, aim);
        const outcome = theirs && `${speed}, ${ours.memory < theirs.memory ? 'less' : 'more'} memory`;
        rows.push([work, ...cells(ours), ratios ?? '', `${bar}×, ${aim}×`, outcome ?? '']);
      }
    }
    return {
      columns: ['Work', 'Wall', 'CPU', 'Peak memory', 'Faster, wall (CPU)', 'Bar, aim', 'Outcome'],
      rows,
      notes,
    };
  },
};
