import { SaxesParser, type SaxesTagNS } from 'saxes';
import { InputError } from '../core/math/input-error.ts';
import { decodeText } from './text.ts';

export type Tag = SaxesTagNS;

export interface XmlVisitor {
  /** Gives the visitor of the element's content, or nothing to skip it. */
  child?(tag: Tag): XmlVisitor | undefined;
  text?(text: string): void;
}

/** An attribute that has no namespace. */
export const attribute = (tag: Tag, name: string): string | undefined => tag.attributes[name]?.value;

/** Programs write names without escaping them. This also keeps a document's own entities from meaning anything. */
const BARE_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;

/**
 * Walks a document, and adds its name and the line to any `InputError`. A prefix that was never declared stands for
 * its entry in `usual`, or else for itself.
 */
export function readXml(name: string, bytes: Uint8Array, root: XmlVisitor, usual?: ReadonlyMap<string, string>): void {
  const parser = new SaxesParser({ xmlns: true, resolvePrefix: (prefix: string) => usual?.get(prefix) ?? prefix });
  const visitors: (XmlVisitor | undefined)[] = [root];
  parser.on('opentag', (tag) => visitors.push(visitors[visitors.length - 1]?.child?.(tag)));
  parser.on('closetag', () => visitors.pop());
  parser.on('text', (text) => visitors[visitors.length - 1]?.text?.(text));
  parser.on('error', ({ message }) => {
    throw new InputError(`the XML is damaged or cut short (${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80)}).`);
  });
  try {
    parser.write(decodeText(bytes).trimStart().replace(BARE_AMPERSAND, '&amp;')).close();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}, line ${parser.line}: ${error.message} Export the model again.`);
  }
}
