import { expose } from 'comlink';
import { NotebookService } from './notebook-service.ts';

expose(new NotebookService());
