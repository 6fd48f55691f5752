import type { Packed } from '../engine/algebra/portable.ts';
import type { PortableSystem } from '../engine/parallel/portable-system.ts';
import { helpSmp, type SmpJob } from '../engine/parallel/shared-reduction.ts';
import { helpTableau, type TableauJob } from '../engine/tableau/crew.ts';
import { ImageMaker, type Lesson } from '../engine/tableau/images.ts';

/** What a helper thread can be asked to do. The first two return only when their computation is over. */
export class HelperService {
  private readonly images = new ImageMaker();

  tableau(job: TableauJob): void {
    helpTableau(job);
  }

  smp(job: SmpJob): void {
    helpSmp(job);
  }

  teach(system: PortableSystem, lesson: Lesson): void {
    this.images.teach(system, lesson);
  }

  image(prime: number): Packed | undefined {
    return this.images.image(prime);
  }
}
