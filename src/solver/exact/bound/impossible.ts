import { isForward, Network } from './network';
import { opposite, taken, valueOf, type Program } from '../program';

const PROBE_NODES = 200;

/**
 * Gives a prohibitive loss to each step that needs two steps which conflict. No plan holds such a step, but the
 * relaxation would take half of it, and that alone can keep the bound far from the optimum.
 */
export function withoutImpossibleSteps(program: Program): Program {
  if (program.implications.every(({ to }) => valueOf(to) === 1)) return program;
  const { first, edges, head, nodeCount } = new Network(program);
  const seen = new Int32Array(nodeCount).fill(-1);

  const contradictsItself = (step: number) => {
    const implied = [taken(step)];
    seen[taken(step)] = step;
    for (let done = 0; done < implied.length && done < PROBE_NODES; done++) {
      const node = implied[done];
      for (let at = first[node]; at < first[node + 1]; at++) {
        const next = head[edges[at]];
        if (!isForward(edges[at]) || seen[next] === step) continue;
        if (seen[opposite(next)] === step) return true;
        seen[next] = step;
        if (valueOf(next) === 1) implied.push(next);
      }
    }
    return false;
  };

  const prohibitive = -program.gain.reduce((all, gain) => all + Math.abs(gain), 1);
  return {
    ...program,
    gain: program.gain.map((gain, step) => (contradictsItself(step) ? prohibitive : gain)),
  };
}
