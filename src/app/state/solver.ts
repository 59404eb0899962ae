import { WorkerClient } from '../worker/client.ts';
import { setState } from './store.ts';

/** The worker of the open scene. */
export const client = new WorkerClient((busy) => setState({ busy }));
