// The API of jted's console, init.js and --run scripts. Transforms get none of these globals.

/** The active buffer, whichever that is at the moment it is read. */
declare const buffer: jted.Buffer;
declare const editor: jted.Editor;
declare const project: jted.Project;
declare const console: jted.Console;

declare namespace jted {
  /** An open text. Offsets count as in a JavaScript string, and lines count from 0. */
  interface Buffer {
    /** Null until the buffer has a name. */
    readonly path: string | null;
    /** The language's id, such as `cpp`. */
    readonly language: string;
    /** Whether there are unsaved changes. */
    readonly modified: boolean;
    /** The whole text, with its line ends. Assign to replace it. */
    text: string;
    /** `text.length`, without copying the text. */
    readonly length: number;
    /** A copy of the lines, without line ends. Assign to replace them; the line ends are kept. */
    lines: string[];
    /** A final newline is not an extra line. */
    readonly lineCount: number;
    /** One line, or null past the end. */
    line(index: number): string | null;
    /** The cursors and what they select. */
    get selections(): Selection[];
    set selections(spans: ({ anchor: number; head?: number } | { from: number; to?: number })[]);
    /** Replaces the text from one offset up to another. */
    replace(from: number, to: number, text: string): void;
    /** Maps every line, and returns how many changed. The function may not edit this buffer. */
    transform(fn: Transform): number;
    /** Runs the before-save hooks and writes the file. Throws if it cannot. */
    save(): void;
    /** Makes this the active buffer. */
    show(): void;
  }

  interface Editor {
    readonly buffers: Buffer[];
    /** Opens a file, or finds the buffer that has it open. */
    open(path: string): Buffer;
    /** Makes an unnamed buffer. */
    create(text?: string): Buffer;
    layout: 'single' | 'columns' | 'rows' | 'grid';
    /** The names of all commands. */
    readonly commands: string[];
    run(command: string): void;
    /** Adds a command to the palette. Its action gets the active buffer. */
    define(name: string, title: string, action: (buffer: Buffer) => void): void;
    define(name: string, action: (buffer: Buffer) => void): void;
    /** Binds a key, written as in the settings, to a command. */
    bind(key: string, command: string): void;
    onOpen(hook: (buffer: Buffer) => void): void;
    beforeSave(hook: (buffer: Buffer) => void): void;
    /** Shows a message in the status line. */
    message(text: unknown): void;
  }

  interface Project {
    /** The files that git would list, narrowed by a glob. */
    files(glob?: string): string[];
    /** The lines that best match a fuzzy query, best first. The limit is 100 unless given. */
    search(query: string, limit?: number): Found[];
  }

  /** All five print to the console. A first string may hold %s, %d, %i, %f, %j and %o. */
  interface Console {
    log(...values: unknown[]): void;
    info(...values: unknown[]): void;
    warn(...values: unknown[]): void;
    error(...values: unknown[]): void;
    debug(...values: unknown[]): void;
  }

  interface Selection {
    /** The end that stays. */
    anchor: number;
    /** The end with the cursor. */
    head: number;
    /** The lesser of the two. */
    from: number;
    /** The greater of the two. */
    to: number;
  }

  /** A search hit. Its line and column count from 1. */
  interface Found {
    path: string;
    line: number;
    column: number;
    text: string;
  }

  interface Context {
    readonly path: string | null;
    readonly language: string;
    /** The line before, as it was before the transform; null at the start. */
    readonly previous: string | null;
    /** The line after; null at the end. */
    readonly next: string | null;
  }

  type Transform = (line: string, lineNumber: number, context: Context) => Result | void;

  /** Text replaces the line, true keeps it, an array gives several, and the rest drop it. */
  type Result = string | number | bigint | boolean | null | undefined | Result[];
}
