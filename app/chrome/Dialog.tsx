import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './IconButton.tsx';
import { closePanel } from './panels.ts';

/** The browser's own modal dialog, which keeps the focus inside and closes on Escape. */
export function Dialog({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('[data-first]')?.focus();
  }, []);

  return (
    <dialog ref={dialog} className="dialog" aria-label={title} closedby="any" onClose={closePanel}>
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}
