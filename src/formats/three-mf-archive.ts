import { unzipSync } from 'fflate';
import { InputError } from '../core/math/input-error.ts';
import { checkUnpackedSize } from './limits.ts';
import { attribute, readXml, type XmlVisitor } from './xml.ts';

/** One spelling for each part of an archive: from its top, in lower case and without escapes. */
export function partName(path: string): string {
  const plain = path.replaceAll('\\', '/').replace(/^(?:\.?\/)+/, '');
  try {
    return decodeURIComponent(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}

export interface Archive {
  /** The name of the root model part. */
  root: string;
  /** Whether it has a key store, so that parts may be encrypted. */
  isSecured: boolean;
  bytesOf(name: string): Uint8Array | undefined;
}

/** Parts with the usual names are unpacked in one pass, others on demand, each into the room that it claims. */
export function openArchive(bytes: Uint8Array): Archive {
  const files = new Map<string, Uint8Array>();
  let total = 0;
  const unpack = (isWanted: (name: string) => boolean): void => {
    try {
      const parts = unzipSync(bytes, {
        filter({ name, originalSize }) {
          if (!isWanted(partName(name))) return false;
          checkUnpackedSize((total += originalSize));
          return true;
        },
      });
      for (const [name, part] of Object.entries(parts)) files.set(partName(name), part);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(
        'The file is no whole ZIP archive, which a 3MF must be. It may be cut short: export or copy it again.',
      );
    }
  };
  unpack((name) => /\.(?:model|rels)$/.test(name));

  const targets = new Map<string, string>();
  const relationships: XmlVisitor = {
    child(tag) {
      const kind = attribute(tag, 'Type')?.split('/').at(-1)?.toLowerCase();
      if (tag.local === 'Relationship' && kind) targets.set(kind, partName(attribute(tag, 'Target') ?? ''));
      return relationships;
    },
  };
  const listed = files.get('_rels/.rels');
  if (listed?.length) readXml('_rels/.rels', listed, relationships);

  const usual = '3d/3dmodel.model';
  const guessed = files.has(usual) ? usual : [...files.keys()].find((name) => name.endsWith('.model'));
  return {
    root: targets.get('3dmodel') ?? guessed ?? usual,
    isSecured: targets.has('keystore') || targets.has('encryptedfile'),
    bytesOf(name) {
      if (!files.has(name)) unpack((other) => other === name);
      return files.get(name);
    },
  };
}
