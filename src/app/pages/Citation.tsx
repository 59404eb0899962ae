import type { ReactElement } from 'react';
import type { Reference } from '../course/references.ts';
import { Link } from '../lesson/RichText.tsx';

export function Citation({ authors, title, source, year, doi, note }: Reference): ReactElement {
  const published = [source, year].filter(Boolean).join(', ');
  return (
    <p>
      {authors}. <cite>{title}</cite>. {published && `${published}. `}
      {doi && <Link href={`https://doi.org/${doi}`}>doi:{doi}</Link>}
      {doi && '. '}
      {note}
    </p>
  );
}
