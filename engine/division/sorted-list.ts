import type { MultiIndex, Variables } from '../algebra/monomial.ts';
import type { Priority } from './division.ts';

/**
 * Janet's multiplicative variables for distinct multi-indices, in one pass over the sorted list (Hausdorf and Seiler,
 * Fig. 13). The results are in the order of the input. The paper gives the last index priority; here `priority` does.
 */
export function sortedListSeparation(indices: readonly MultiIndex[], priority: Priority): Variables[] {
  const firstDifference = (a: MultiIndex, b: MultiIndex): number => priority.findIndex((i) => a[i] !== b[i]);
  const descending = [...indices.keys()].sort((a, b) => {
    const variable = priority[firstDifference(indices[a], indices[b])];
    return indices[b][variable] - indices[a][variable];
  });
  const separation: Variables[] = [];
  const multiplicative = priority.map(() => true);
  descending.forEach((position, k) => {
    if (k > 0) {
      // Before the first difference, both neighbours are in the same groups. After it, this one opens new groups.
      const level = firstDifference(indices[descending[k - 1]], indices[position]);
      multiplicative.fill(true, level)[level] = false;
    }
    separation[position] = priority.filter((_, level) => multiplicative[level]).sort((a, b) => a - b);
  });
  return separation;
}
