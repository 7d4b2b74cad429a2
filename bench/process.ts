import { spawnSync } from 'node:child_process';
import type { ExperimentInput, Result } from '../src/experiment/index.ts';
import { median, type Settings } from './part.ts';

export interface Program {
  command: string[];
  input?: string;
  env?: Record<string, string>;
}

/** Of a whole process: seconds on the clock and on all its threads, and the peak of its resident bytes. */
export interface Cost {
  wall: number;
  cpu: number;
  memory: number;
  output: string;
}

export function succeeds([name, ...args]: string[]): boolean {
  return spawnSync(name, args, { stdio: 'ignore' }).status === 0;
}

const gnuTime = ['time', 'gtime'].find((name) => succeeds([name, '-f', '%M', 'true']));

/** One thread; and no extra certificates, which Node would read at every start although nothing here uses the network. */
const ENVIRONMENT = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', NODE_EXTRA_CA_CERTS: undefined };

function costOf({ command, input, env }: Program): Cost {
  if (!gnuTime) throw new Error('The benchmark needs GNU time: `apt install time`, or `brew install gnu-time`.');
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(gnuTime, ['-f', '\n%U %S %M', ...command], {
    input,
    encoding: 'utf8',
    env: { ...ENVIRONMENT, ...env },
  });
  const wall = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [user, system, kibibytes] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  return { wall, cpu: user + system, memory: 1024 * kibibytes, output: stdout };
}

/** The median cost of each program. They take turns, so that a change in the machine's load touches all alike. */
export function inTurn(programs: readonly Program[], runs: number): Cost[] {
  const rounds = Array.from({ length: runs }, () => programs.map(costOf));
  return programs.map((_, k) => {
    const [wall, cpu, memory] = (['wall', 'cpu', 'memory'] as const).map((key) =>
      median(rounds.map((round) => round[k][key])),
    );
    return { wall, cpu, memory, output: rounds[0][k].output };
  });
}

export function platelab({ cli }: Settings, experiment: ExperimentInput, ...flags: string[]): Program {
  return { command: [process.execPath, cli, 'run', '-', '--json', ...flags], input: JSON.stringify(experiment) };
}

export const resultOf = ({ output }: Cost): Result => JSON.parse(output);
export const eigenvaluesOf = (cost: Cost): number[] => (resultOf(cost).modes ?? []).map(({ eigenvalue }) => eigenvalue);
