import type { Axis } from '../../core/math/axes.ts';
import { InputError } from '../../core/math/input-error.ts';
import { extensionOf, extensionOfText, isExtension } from '../../formats/extensions.ts';
import type { Columns } from '../../formats/model.ts';
import { isLessonFile, parseLesson } from '../../scene/lesson.ts';
import { parseScene } from '../../scene/parse.ts';
import { picturesAlone, type Show } from '../../stage/lab/show.ts';
import { standing } from '../../stage/picture/lens.ts';
import { FIRST_LAB, loadLab } from '../labs.ts';
import type { Preview } from '../worker/preview.ts';
import { open, report } from './actions.ts';
import { isTextField } from './input.ts';
import { keepLesson, openLesson } from './lessons.ts';
import { client } from './solver.ts';
import { getState, setState } from './store.ts';

const isReadable = ({ name }: File): boolean => isExtension(extensionOf(name)) || extensionOf(name) === 'json';

async function openLessonFile(json: unknown): Promise<void> {
  const lesson = parseLesson(json);
  if (lesson.slides.length === 0) throw new InputError('The lesson has no slides.');
  await keepLesson('opened', lesson);
  await openLesson('opened', 0);
}

const markFiles = async (files: readonly File[]): Promise<void> =>
  (await import('../practice/pile.ts')).markFiles(files);

function showOfPreview(name: string, { figure, isSimplified }: Preview, up?: Axis): Show {
  const hint = isSimplified ? 'Simplified until the answer comes' : 'The answer follows';
  const picture = { id: 'preview', title: name, hint, content: 1, rasterOnly: true };
  return picturesAlone([{ ...picture, ...standing(up), draw: () => figure }], () => []);
}

/** Opens the first model, scene or lesson among the files. The others are there for it to refer to. */
export async function openFiles(files: readonly File[], columns?: Columns): Promise<void> {
  const [main = files[0], ...passedOver] = files.filter(isReadable);
  if (!main) return;
  let preview: Show | undefined;
  try {
    if (getState().page === 'marks') return await markFiles(files);
    const content = await client.read(
      main,
      files.filter((file) => extensionOf(main.name) === 'gltf' && file !== main),
      columns,
    );
    if (!content) return;
    if ('json' in content) {
      if (Object.hasOwn(content.json ?? {}, 'homework')) return await markFiles(files);
      const notices = content.warnings.length > 0 ? content.warnings : undefined;
      if (!isLessonFile(content.json)) return await open(content.json, { notices });
      await openLessonFile(content.json);
      // A slide has no side panel to show notices in.
      return notices && report(new InputError(notices.join(' ')), main.name);
    }
    const lab = getState().solved?.lab ?? (await loadLab(FIRST_LAB));
    const { scene = parseScene(lab.presets[0].scene), layers } = getState();
    const others = passedOver.length > 0 ? [`Only ${main.name} was opened: a scene holds one model.`] : [];
    const { shape, warnings, up, table } = content;
    preview = content.preview && showOfPreview(main.name, content.preview, up);
    setState({ preview });
    // Checking a large model is a task of its own.
    if (preview) await new Promise((resolve) => setTimeout(resolve));
    const { view, ...fields } = lab.withModel(scene, shape, up);
    await open(
      { ...fields, view: { ...view, layers: { ...layers, ...view?.layers }, up } },
      {
        notices: [...warnings, ...others],
        also: () => ({
          table: table && { file: main, preview: table },
          ...(table?.isGuessed && !columns && { dialog: 'columns' }),
        }),
      },
    );
  } catch (error) {
    report(error, main.name);
  } finally {
    if (preview && getState().preview === preview) setState({ preview: undefined });
  }
}

/** Pasted text: a link, a scene or a model. Of a link only the part after `#` is used, so nothing is fetched. */
export function openText(text: string): void {
  const link = /^\S*?(#\/\S+)$/.exec(text.trim());
  if (link) location.hash = link[1];
  else if (text.trim()) void openFiles([new File([text], `pasted.${extensionOfText(text)}`)]);
}

const MIDDLE_BUTTON = 1;

/** On Linux the middle button pastes the selection, in the same task as its press or release. Here it pans. */
function watchMiddleButton(): () => boolean {
  let isActing = false;
  const note = ({ button }: MouseEvent): void => {
    if (button !== MIDDLE_BUTTON) return;
    isActing = true;
    setTimeout(() => (isActing = false));
  };
  for (const type of ['mousedown', 'mouseup', 'auxclick'] as const) addEventListener(type, note, { capture: true });
  return () => isActing;
}

/** Takes files that are dropped or pasted anywhere on the page. */
export function startTakingFiles(): void {
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    document.body.classList.remove('dropping');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  });
  const isMiddleButton = watchMiddleButton();
  addEventListener('paste', ({ target, clipboardData }) => {
    if (!clipboardData || isTextField(target) || isMiddleButton()) return;
    // A spreadsheet puts a picture of its cells beside their text.
    const files = [...clipboardData.files];
    const text = clipboardData.getData('text/plain');
    if (files.some(isReadable) || !text) void openFiles(files);
    else openText(text);
  });
}
