import type { ReactNode } from 'react';
import { CellFrame } from '../notebook/CellFrame.tsx';
import { useNotebook } from '../notebook/store.ts';

/** One cell, for a frame in another page. The cells above it are computed all the same. */
export function Embedded({ number }: { readonly number: number }): ReactNode {
  const { cells, title } = useNotebook((state) => state.present);
  const cell = cells.at(number - 1);
  return (
    <main className="notebook embedded">
      <h1 className="visually-hidden">{title}</h1>
      {cell ? <CellFrame cell={cell} number={number} /> : <p role="alert">This notebook has no cell {number}.</p>}
      <a className="aside" href={location.href.replace(/&cell=\d+/, '')} target="_blank" rel="noopener">
        Open the whole notebook in Involute
      </a>
    </main>
  );
}
