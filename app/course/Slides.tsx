import './course.css';
import { ChevronLeft, ChevronRight, Code, Eye, X } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import { slidesOf } from '../../engine/notebook/slides.ts';
import { IconButton } from '../chrome/IconButton.tsx';
import { toggleSource, useLayout } from '../chrome/layout.ts';
import { CellFrame } from '../notebook/CellFrame.tsx';
import { useNotebook } from '../notebook/store.ts';
import { advance, handleSlideKey, showSlide, stopPresenting, toggleRevealing } from './presenting.ts';

export function Slides(): ReactNode {
  const { cells, title } = useNotebook((state) => state.present);
  const { slide: wanted = 0, revealed, hidesSource } = useLayout();
  const slides = useMemo(() => slidesOf(cells), [cells]);
  const slide = Math.min(wanted, slides.length - 1);
  const code = slides[slide].filter(({ cell }) => cell.kind === 'code');
  useEffect(() => {
    document.documentElement.dataset.presenting = '';
    addEventListener('keydown', handleSlideKey);
    return () => {
      delete document.documentElement.dataset.presenting;
      removeEventListener('keydown', handleSlideKey);
    };
  }, []);

  return (
    <>
      <main className="notebook slide">
        <h1 className="visually-hidden">{title}</h1>
        {slides[slide].map((piece) => (
          <CellFrame
            key={piece.cell.id}
            {...piece}
            number={cells.indexOf(piece.cell) + 1}
            veiled={code.indexOf(piece) >= (revealed ?? Infinity)}
          />
        ))}
      </main>
      <nav className="slide-bar" aria-label="Slides">
        <IconButton icon={Code} label="Hide the source" aria-pressed={hidesSource} onClick={toggleSource} />
        <IconButton
          icon={Eye}
          label="Reveal results one at a time"
          aria-pressed={revealed !== undefined}
          onClick={toggleRevealing}
        />
        <IconButton icon={ChevronLeft} label="Previous slide" onClick={() => showSlide(slide - 1)} />
        <span role="status">
          {slide + 1} / {slides.length}
        </span>
        <IconButton
          icon={ChevronRight}
          label="Next slide"
          onClick={() => ((revealed ?? Infinity) < code.length ? advance(1) : showSlide(slide + 1))}
        />
        <IconButton icon={X} label="Stop presenting" onClick={stopPresenting} />
      </nav>
    </>
  );
}
