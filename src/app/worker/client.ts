import { proxy, type Remote, transfer, wrap as remote } from 'comlink';
import { checkFileSize } from '../../formats/limits.ts';
import type { Columns } from '../../formats/model.ts';
import type { DataFormat } from '../../scene/exports.ts';
import type { Scene } from '../../scene/schemas.ts';
import type { Result } from '../../scene/solver.ts';
import { applyChanges, changesFrom } from './changes.ts';
import { isLarge, unwrap, wrap } from './parcel.ts';
import { adoptPrebuilt } from './prebuilt.ts';
import type { FileContent } from './read-files.ts';
import type { Outlook, WorkerApi } from './worker.ts';
import SolverWorker from './worker.ts?worker';

/** A job is stopped for a newer one only after this many milliseconds: stopping loses what the worker remembers. */
const PATIENCE = 1000;

/** Milliseconds. */
const QUICK = 150;

const BUILDING = 'Building the pictures';

interface Connection {
  worker: Worker;
  api: Remote<WorkerApi>;
  scene: object;
  result: object;
  isLarge?: boolean;
  /** The page's copy of the shape that the worker last read. */
  lastRead?: object;
  close: () => void;
  closed: Promise<void>;
}

interface Job {
  scene?: Scene;
  run: (connection: Connection) => Promise<unknown>;
  resolve: (value: unknown) => void;
  reject: (error: unknown) => void;
}

async function buildAhead({ api, result }: Connection, outlook: Outlook): Promise<void> {
  adoptPrebuilt(result, unwrap(await api.rehearse(outlook), 'packed'));
}

/** Runs one job at a time in a worker. Of those waiting only the newest is kept; a dropped job gives undefined. */
export class WorkerClient {
  private connection?: Connection;
  private running?: Job;
  private waiting?: Job;
  private runningFields: string[] = [];
  /** Whether the running job is redoing work that the worker otherwise remembers. */
  private hasStages = false;
  private isOverdue = false;
  private rehearsals = 0;

  constructor(private readonly onProgress: (stage: string | undefined) => void) {}

  /**
   * A large result's pictures are built ahead for the outlook. After an edit that was quickly solved little is new,
   * and the page builds that sooner itself.
   */
  solve(scene: Scene, outlook?: Outlook | Promise<Outlook>, isEdit: boolean = false): Promise<Result | undefined> {
    return this.submit(scene, async (connection) => {
      const changes = changesFrom(connection.scene, scene);
      connection.scene = scene;
      this.runningFields = Object.keys(changes.changed);
      const asRead = this.runningFields.filter(
        (field) => connection.lastRead && changes.changed[field] === connection.lastRead,
      );
      for (const field of asRead) changes.changed[field] = undefined;
      // Packing a large field is a task of its own.
      if (isLarge(changes)) await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      const solution = unwrap(await connection.api.solve(transfer(...wrap(changes)), asRead), 'packed');
      const result = (connection.result = applyChanges<Result>(connection.result, solution.changes));
      connection.isLarge = solution.isLarge;
      if (outlook && solution.isLarge && !(isEdit && performance.now() - start < QUICK)) {
        if (this.hasStages) this.onProgress(BUILDING);
        await buildAhead(connection, await outlook);
      }
      return result;
    });
  }

  /** Builds ahead what a large result's pictures need for this outlook. Undefined where there is nothing to wait for. */
  rehearse(result: Result, outlook: Outlook): Promise<void> | undefined {
    const { connection } = this;
    if (this.running || connection?.result !== result || !connection.isLarge) return undefined;
    // Beside the queue, so that it neither drops a job nor is stopped as overdue.
    this.rehearsals++;
    this.onProgress(BUILDING);
    return Promise.race([buildAhead(connection, outlook), connection.closed]).finally(() => {
      if (--this.rehearsals === 0 && !this.running) this.onProgress(undefined);
    });
  }

  /** Only bytes and text cross to and from the worker: on file://, WebKit lets it read no File or Blob. */
  read(main: File, companions: File[], columns?: Columns): Promise<FileContent | undefined> {
    return this.submit<FileContent>(undefined, async (connection) => {
      this.onProgress(`Reading ${main.name}`);
      const files = [main, ...companions];
      checkFileSize(files.reduce((total, { size }) => total + size, 0));
      const buffers = await Promise.all(files.map((file) => file.arrayBuffer()));
      const loaded = files.map(({ name }, k) => ({ name, bytes: new Uint8Array(buffers[k]) }));
      const content = unwrap(await connection.api.read(transfer(loaded, buffers), columns), 'packed');
      connection.lastRead = 'shape' in content ? content.shape : undefined;
      return content;
    });
  }

  write(scene: Scene, format: DataFormat): Promise<string | undefined> {
    return this.submit<string>(undefined, ({ api }) => api.write(transfer(...wrap(scene)), format));
  }

  /** Has the worker store its own copy of a scene's field, if it has one: that would hold the page for long. */
  async shelve(key: string, value: object): Promise<void> {
    while (this.running) await new Promise((resolve) => setTimeout(resolve, 100));
    const { connection } = this;
    const [field] = Object.entries(connection?.scene ?? {}).find(([, own]) => own === value) ?? [];
    if (connection && field) await Promise.race([connection.api.shelve(key, field), connection.closed]);
  }

  cancel(): void {
    this.waiting?.resolve(undefined);
    this.waiting = undefined;
    this.abort();
  }

  close(): void {
    this.cancel();
    this.connection?.close();
    this.connection = undefined;
  }

  private submit<T>(scene: Scene | undefined, run: (connection: Connection) => Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting?.resolve(undefined);
      this.waiting = { scene, run, resolve: resolve as Job['resolve'], reject };
      if (!this.running) this.startNext();
      else this.abortIfStale();
    });
  }

  /** A long job is of no use to a newer one that changes the same fields again. */
  private abortIfStale(): void {
    const { running, waiting } = this;
    if (!this.isOverdue || !running || !waiting) return;
    const changed = running.scene && waiting.scene && changesFrom(running.scene, waiting.scene).changed;
    const heavy = changed && this.runningFields.filter((field) => field in changed);
    if (!heavy || (this.hasStages && heavy.length > 0)) this.abort();
  }

  private abort(error?: Error): void {
    const { running } = this;
    if (!running) return;
    this.connection?.close();
    this.connection = undefined;
    if (error) running.reject(error);
    else running.resolve(undefined);
    this.startNext();
  }

  private connect(): Connection {
    const worker = new SolverWorker();
    const api = remote<WorkerApi>(worker);
    worker.onerror = () => this.abort(new Error('The solver stopped. The model may be too large for this device.'));
    void api.onStage(
      proxy((stage: string) => {
        if (!this.running || this.connection?.worker !== worker) return;
        this.hasStages = true;
        this.onProgress(stage);
      }),
    );
    let onClose: () => void;
    const closed = new Promise<void>((resolve) => (onClose = resolve));
    return { worker, api, scene: {}, result: {}, closed, close: () => (worker.terminate(), onClose()) };
  }

  private startNext(): void {
    const job = (this.running = this.waiting);
    this.waiting = undefined;
    this.isOverdue = this.hasStages = false;
    this.onProgress(job && 'Solving');
    if (!job) return;
    const timer = setTimeout(() => {
      if (this.running !== job) return;
      this.isOverdue = true;
      this.abortIfStale();
    }, PATIENCE);
    void job
      .run((this.connection ??= this.connect()))
      .finally(() => {
        clearTimeout(timer);
        // What the caller submits on hearing the answer must not stop the worker, with its decoders, as overdue.
        if (this.running === job) this.isOverdue = false;
      })
      .then(job.resolve, job.reject)
      .finally(() => {
        if (this.running === job) this.startNext();
      });
  }
}
