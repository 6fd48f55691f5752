import type { Remote } from 'comlink';
import { useEffect, useEffectEvent, useState } from 'react';
import type { NotebookService } from '../../workers/notebook-service.ts';
import { kernel } from './results.ts';

/** Asks the worker whenever `about` changes. The last answer stays until there is a new one. */
export function useAnswer<T>(
  about: readonly unknown[],
  ask: (service: Remote<NotebookService>) => Promise<T | undefined> | undefined,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const askNow = useEffectEvent(ask);
  const question = JSON.stringify(about);
  useEffect(() => {
    let current = true;
    void askNow(kernel.service)?.then((fresh) => {
      if (current && fresh !== undefined) setAnswer(fresh);
    });
    return () => {
      current = false;
    };
  }, [question]);
  return answer;
}
