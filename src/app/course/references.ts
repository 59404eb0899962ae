/** A work that slides cite by its id. Only what could be confirmed is given. */
export interface Reference {
  id: string;
  authors: string;
  title: string;
  /** The journal, volume and pages, or the report's series. */
  source?: string;
  year?: number;
  doi?: string;
}

export const REFERENCES: Reference[] = [];
