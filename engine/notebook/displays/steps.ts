import { finish } from '../../work.ts';
import type { Display } from '../display.ts';
import type { Controls } from '../output.ts';
import { WalkStepper } from '../stepping/stepper.ts';
import type { Walk } from '../stepping/walk.ts';
import { divisionName } from './setting.ts';

/** Where there is no stepper to handle, as in a terminal, the steps are written out up to here. */
const STEPS_WRITTEN = 300;

export function stepsDisplay<S extends { readonly kind: string }>(walk: Walk<S>, controls?: Controls): Display {
  const stepper = new WalkStepper(walk);
  const block = { kind: 'stepper', pseudocode: walk.pseudocode, choosable: walk.choosable ?? false } as const;
  return {
    stepper,
    render: ({ shortens }) =>
      shortens
        ? { title: [`${walk.title}, ${divisionName(walk.division)} division`], blocks: [block], controls }
        : finish(stepper.solution({}, STEPS_WRITTEN)),
  };
}
