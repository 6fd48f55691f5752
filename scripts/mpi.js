import { spawnSync } from 'node:child_process';

const LAUNCHERS = {
  'Open MPI': ['mpirun.openmpi', '--allow-run-as-root', '--oversubscribe', '--mca', 'btl', 'self,vader'],
  MPICH: ['env', 'UCX_TLS=self,sm', 'mpiexec.mpich', '-launcher', 'fork', '-hosts', '127.0.0.1', '-iface', 'lo'],
};

/** MPI's launchers listen on all interfaces, so they run in a network namespace that has only loopback. */
const ISOLATED = ['unshare', '-n', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

/**
 * The words that start so many ranks, or undefined if that MPI is missing or cannot be isolated.
 * @param {keyof typeof LAUNCHERS} name
 * @returns {((ranks: number) => string[]) | undefined}
 */
export function launcher(name) {
  const words = [...ISOLATED, ...LAUNCHERS[name]];
  const works = spawnSync(words[0], [...words.slice(1), '-n', '1', 'true'], { timeout: 20_000 }).status === 0;
  return works ? (ranks) => [...words, '-n', String(ranks)] : undefined;
}
