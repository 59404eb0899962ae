export type Point = [x: number, y: number];

/** What the tour asks of a browser. Points are CSS pixels in the page. */
export interface Driver {
  goto(url: string): Promise<void>;
  /** Evaluates an expression in the page, and awaits it. The result must be plain JSON. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses a button at the first point, moves through the others, and lets go. */
  press(button: 'left' | 'middle', path: Point[]): Promise<void>;
  /** Presses a key with Ctrl held. */
  shortcut(key: string): Promise<void>;
  /** Gives a file on disk to a file input. */
  chooseFile(selector: string, path: string): Promise<void>;
  /** A PNG, in base64. */
  screenshot(): Promise<string>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 800 };
