import { helpSmp, type SmpJob } from '../engine/parallel/shared-reduction.ts';
import type { PortableSystem } from '../engine/parallel/portable-system.ts';
import { Rank } from '../engine/parallel/star.ts';
import { helpTableau, type TableauJob } from '../engine/tableau/crew.ts';
import { ImageMaker } from '../engine/tableau/images.ts';

/** What a helper thread can be asked to do. `tableau` and `smp` return only when their computation is over. */
export class HelperService extends ImageMaker {
  private readonly rank = new Rank();

  join(system: PortableSystem, rank: number, size: number): string {
    return this.rank.join(system, rank, size);
  }

  exchange(texts: readonly string[]): string {
    return this.rank.exchange(texts);
  }

  tableau(job: TableauJob): void {
    helpTableau(job);
  }

  smp(job: SmpJob): void {
    helpSmp(job);
  }
}
