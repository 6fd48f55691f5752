import { helpSmp, type SmpJob } from '../engine/parallel/shared-reduction.ts';
import { helpTableau, type TableauJob } from '../engine/tableau/crew.ts';
import { ImageMaker } from '../engine/tableau/images.ts';

/** What a helper thread can be asked to do. These two return only when their computation is over. */
export class HelperService extends ImageMaker {
  tableau(job: TableauJob): void {
    helpTableau(job);
  }

  smp(job: SmpJob): void {
    helpSmp(job);
  }
}
