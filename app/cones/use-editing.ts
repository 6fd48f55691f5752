import { use, useEffect, useEffectEvent, useState } from 'react';
import type { MultiIndex } from '../../engine/algebra/monomial.ts';
import { setGenerators } from '../../engine/notebook/edit.ts';
import { pointText, ticksFor, type Ticks, type View } from '../../engine/notebook/figures/window.ts';
import type { ConesBlock } from '../../engine/notebook/output.ts';
import { ResultContext } from '../results/context.ts';
import type { Handling } from './Lattice.tsx';

const PLAY_MILLISECONDS = 600;
/** Playing an endless completion pauses after this many elements. */
const ENDLESS_PLAYED = 5;
const MOST_PLAYED = 300;

let gestures = 0;

export interface Editor {
  readonly handling: Handling;
  /** The window, while it is held still. */
  readonly ticks?: Ticks;
  readonly playing: boolean;
  readonly addNext: () => void;
  readonly togglePlay: () => void;
}

/** Turns gestures on a picture into edits of the cell's source. The picture changes when the new result comes. */
export function useEditing(block: ConesBlock, view: View): Editor | undefined {
  const { rewrite } = use(ResultContext);
  const [ticks, holdTicks] = useState<Ticks>();
  const [play, setPlay] = useState<{ left: number; gesture: string }>();
  const points = block.cones.map(({ exponents }) => exponents);
  const placeOf = (point: MultiIndex): number => points.findIndex((other) => String(other) === String(point));

  const write = (next: readonly MultiIndex[], gesture?: string): void => {
    const { editing, variables, notation } = block;
    if (!editing) return;
    if (gesture !== play?.gesture) setPlay(undefined);
    // Without a ring, a variable that no generator uses would vanish from the picture.
    const loses =
      notation.kind === 'multi-indices'
        ? next.length === 0 && variables.length !== 2
        : variables.some((_, i) => next.every((point) => point[i] === 0));
    const texts = next.map((point) => pointText(block, point));
    rewrite(
      (source, span) =>
        setGenerators(source, span, editing.command, texts, loses && editing.ringIsGuessed ? variables : undefined),
      gesture,
    );
  };

  const playOn = useEffectEvent(() => {
    if (play && block.next) write([...points, block.next], play.gesture);
    setPlay(play && block.next && play.left > 1 ? { ...play, left: play.left - 1 } : undefined);
  });
  const left = play?.left;
  useEffect(() => {
    const timer = left === undefined ? undefined : setTimeout(playOn, PLAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [left]);

  if (!block.editing) return undefined;
  return {
    ticks,
    playing: play !== undefined && block.next !== undefined,
    addNext: () => block.next && write([...points, block.next]),
    togglePlay() {
      const gesture = `play ${gestures++}`;
      const pauses = play !== undefined && block.next !== undefined;
      if (!pauses && block.next) write([...points, block.next], gesture);
      setPlay(pauses ? undefined : { left: block.endless ? ENDLESS_PLAYED - 1 : MOST_PLAYED, gesture });
    },
    handling: {
      isTaken: (point) => placeOf(point) >= 0,
      toggle: (point) => write(placeOf(point) < 0 ? [...points, point] : points.toSpliced(placeOf(point), 1)),
      grab(from) {
        const [place, gesture] = [placeOf(from), `drag ${gestures++}`];
        holdTicks(ticksFor(block, view));
        setPlay(undefined);
        return (to) => {
          const free = [-1, place].includes(placeOf(to));
          if (free) write(points.with(place, to), gesture);
          return free;
        };
      },
      release: () => holdTicks(undefined),
    },
  };
}
