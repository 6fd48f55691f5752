import { flushSync } from 'react-dom';
import { create } from 'zustand';

interface Layout {
  /** Set while the notebook is presented: the slide, from 0. */
  readonly slide?: number;
  /** Set if only this cell, from 1, is shown, inside another page. */
  readonly embedded?: number;
  readonly hidesSource: boolean;
  /** Set if results on a slide are revealed one at a time: how many have been. */
  readonly revealed?: number;
  readonly printing: boolean;
}

/** How the notebook is laid out. None of this is saved. */
export const useLayout = create<Layout>(() => ({ hidesSource: false, printing: false }));

export function toggleSource(): void {
  useLayout.setState(({ hidesSource }) => ({ hidesSource: !hidesSource }));
}

export function watchPrinting(): void {
  addEventListener('beforeprint', () => flushSync(() => useLayout.setState({ printing: true })));
  addEventListener('afterprint', () => useLayout.setState({ printing: false }));
}
