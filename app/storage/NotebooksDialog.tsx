import './storage.css';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Dialog } from '../chrome/Dialog.tsx';
import { messageOf } from '../chrome/notices.ts';
import { closePanel } from '../chrome/panels.ts';
import { useNotebook } from '../notebook/store.ts';
import { settled, useSaving } from './autosave.ts';
import { eraseRecord, markDeleted, readAllRecords, type Damaged, type StoredNotebook } from './database.ts';
import { downloadNotebook } from './files.ts';
import { createNotebook, openFile } from './navigation.ts';
import { NotebookList } from './NotebookList.tsx';

export function NotebooksDialog(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const openId = useSaving(({ id }) => id);
  const [records, setRecords] = useState<readonly (StoredNotebook | Damaged)[]>([]);
  const [failure, setFailure] = useState<string>();
  const refreshAfter = (change: Promise<unknown>): void =>
    void change.then(readAllRecords).then(setRecords, (error: unknown) => setFailure(messageOf(error)));
  useEffect(() => refreshAfter(settled()), []);

  const leaveFor = (opening: Promise<void>): void => {
    closePanel();
    void opening;
  };
  const setDeleted = (id: string, deleted: boolean): void => {
    refreshAfter(markDeleted(id, deleted));
    if (deleted && id === openId) location.hash = 'welcome';
  };

  return (
    <Dialog title="Notebooks">
      <div className="button-row">
        <button onClick={() => leaveFor(createNotebook())}>New notebook</button>
        <button onClick={() => picker.current?.click()}>Open a file</button>
        <button onClick={() => downloadNotebook(useNotebook.getState().present)}>Download this notebook</button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => target.files?.[0] && leaveFor(openFile(target.files[0]))}
        />
      </div>
      {failure && (
        <p role="alert">This browser does not give access to its storage ({failure}). Download your work to keep it.</p>
      )}
      <NotebookList
        records={records}
        openId={openId}
        onDelete={setDeleted}
        onErase={(id) => refreshAfter(eraseRecord(id))}
      />
      <p className="aside">
        Notebooks are kept in this browser only.{' '}
        <a href="#welcome" onClick={closePanel}>
          Open the welcome notebook
        </a>
        .
      </p>
    </Dialog>
  );
}
