import { type ReactElement, useEffect, useRef, useState } from 'react';
import { clamp } from '../../core/math/scalar.ts';
import { Menu, Toggle } from '../../stage/controls/fields.tsx';
import { NumberField } from '../../stage/controls/NumberField.tsx';
import type { Show } from '../../stage/lab/show.ts';
import { client } from '../state/solver.ts';
import { getState, showOf, useStore } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { saveScene } from './download.ts';
import { printHtml } from './report.ts';
import { reportPage, saveData, savePng, savePrintout, saveReport, saveSvg, saveVideo } from './save.ts';

const [SMALLEST, LARGEST] = [64, 8192];
const LONGEST_VIDEO = 300;

const sideOf = (pixels: number): number => clamp(Math.round(pixels), SMALLEST, LARGEST);

export default function ExportDialog(): ReactElement {
  const show = useStore(showOf) as Show;
  const [view, setView] = useState('all');
  const [size, setSize] = useState({ width: 1920, height: 1080 });
  const [transparent, setTransparent] = useState(false);
  const [caption, setCaption] = useState(false);
  const [seconds, setSeconds] = useState(() =>
    Math.min(LONGEST_VIDEO, Math.ceil(show.timeline.seconds / getState().speed)),
  );
  const [job, setJob] = useState<{ share?: number }>();
  const [error, setError] = useState<string>();
  const stop = useRef<AbortController>(undefined);
  useEffect(() => () => stop.current?.abort(), []);

  const options = {
    pictures: show.pictures.filter(({ id }) => view === 'all' || id === view),
    ...size,
    transparent,
    caption,
  };
  const action = (title: string, save: (signal: AbortSignal) => unknown): ReactElement => {
    const run = async (): Promise<void> => {
      if (job) return;
      stop.current = new AbortController();
      setError(undefined);
      setJob({});
      try {
        await save(stop.current.signal);
      } catch (fault) {
        setError((fault as Error).message);
      }
      setJob(undefined);
    };
    return (
      <button key={title} onClick={() => void run()}>
        {title}
      </button>
    );
  };
  const { printout, report } = show;

  return (
    <Dialog title="Export">
      <h3>Picture and video</h3>
      <Menu
        title="View"
        value={view}
        options={{ all: 'All, side by side', ...Object.fromEntries(show.pictures.map(({ id, title }) => [id, title])) }}
        onChange={setView}
      />
      <div className="row sizes">
        <span>Size</span>
        <NumberField name="Width" value={size.width} onChange={(width) => setSize({ ...size, width: sideOf(width) })} />
        ×
        <NumberField
          name="Height"
          value={size.height}
          onChange={(height) => setSize({ ...size, height: sideOf(height) })}
        />
        pixels
      </div>
      <div className="row sizes">
        <span>Video</span>
        <NumberField
          name="Length of the video"
          value={seconds}
          onChange={(length) => setSeconds(clamp(length, 0.2, LONGEST_VIDEO))}
        />
        seconds for the whole timeline
      </div>
      <div className="layers">
        <Toggle title="With the sentence" value={caption} onChange={setCaption} />
        <Toggle title="Transparent (PNG and SVG)" value={transparent} onChange={setTransparent} />
      </div>
      <div className="buttons">
        {action('Save PNG', () => savePng(options))}
        {action('Save video', (signal) =>
          saveVideo(options, { seconds, signal, onProgress: (share) => setJob({ share }) }),
        )}
      </div>
      <h3>Vector figure, as SVG</h3>
      <div className="buttons">
        {show.pictures.map(
          (picture) => !picture.rasterOnly && action(picture.title, () => saveSvg(picture, transparent)),
        )}
        {printout && action(printout.title, () => savePrintout(printout))}
      </div>
      {show.pictures.some(({ rasterOnly }) => rasterOnly) && (
        <p className="note">A part or an assembly in 3D is saved as PNG only.</p>
      )}
      {report && (
        <>
          <h3>Report</h3>
          <div className="buttons">
            {action('Print the report', () => printHtml(reportPage(report)))}
            {action('Save the report', () => saveReport(report))}
          </div>
        </>
      )}
      <h3>Data</h3>
      <div className="buttons">
        {action('Result as JSON', () => saveData('result.json'))}
        {action('Result as CSV', () => saveData('result.csv'))}
        {show.files?.map(({ title, format }) => action(title, () => saveData(format)))}
        {action('Shape as OFF', () => saveData('shape.off'))}
        {action('Scene file', saveScene)}
      </div>
      {job && (
        <div className="message" role="status">
          <progress aria-label="Exporting" value={job.share} />
          <button
            onClick={() => {
              stop.current?.abort();
              client.cancel();
            }}
          >
            Cancel
          </button>
        </div>
      )}
      {error && (
        <p className="message error" role="alert">
          {error}
        </p>
      )}
    </Dialog>
  );
}
