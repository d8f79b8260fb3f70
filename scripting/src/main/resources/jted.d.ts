// What jted gives to scripts.

// For the console, init.js and --run scripts, and not for transforms:

/** The active buffer, whichever that is at the moment it is read. */
declare const buffer: jted.Buffer;
declare const editor: jted.Editor;
declare const project: jted.Project;
declare const console: jted.Console;

// For a transform, which runs on the unit that it names:

/** Each line, without its line end. */
declare var line: string;
/** Each line, split at blanks or by `-F`. */
declare var fields: string[];
/** All lines at once, without their line ends. */
declare var lines: string[];
/** All lines at once, with `\n` for each line end. */
declare var text: string;
/** Each selection's text: empty at a bare cursor, and the whole file from the shell. */
declare var selection: string;
/** Which selection this is, from 0. */
declare var index: number;
/** Each record of a table: its cells as strings, by column name or index. Assign or delete to edit. */
declare var row: jted.Row;
/** All records of a table at once. */
declare var rows: jted.Row[];
/** Each top-level value of JSON or JSON Lines. Assign or delete to edit. */
declare var json: any;
/** The values of `--arg`. */
declare var args: Record<string, string>;
/** The line's number from 0, or that of the unit's first line. */
declare var lineNumber: number;
declare var context: jted.Context;

// For every script, beside what lib.js defines:

declare var csv: jted.Csv;
/** Base64 of a string whose characters stand for bytes. */
declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

declare class TextEncoder {
  readonly encoding: 'utf-8';
  encode(text?: string): Uint8Array;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
}

declare class TextDecoder {
  constructor(
    encoding?: 'utf-8' | 'utf-16le' | 'utf-16be', options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  decode(bytes?: ArrayBuffer | ArrayBufferView, options?: { stream?: boolean }): string;
}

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
    /** What a language server finds wrong, in the order of the text. */
    readonly problems: Problem[];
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
    run(command: string, options?: { times?: number }): void;
    /** Adds a command to the palette. Its action gets the active buffer. */
    define(name: string, title: string, action: (buffer: Buffer) => void): void;
    define(name: string, action: (buffer: Buffer) => void): void;
    /** Binds a key, written as in the settings, to a command. */
    bind(key: string, command: string): void;
    /** Types at every cursor, with pairs and indentation. `\n` is Enter and `\t` is Tab. */
    type(text: string): void;
    /** Inserts text as a paste would, and leaves the clipboard alone. */
    paste(text: string): void;
    /** Puts a word in place of the part of one before each cursor. */
    complete(word: string): void;
    /**
     * Answers what a command has asked: a prompt with its text, a question with the label of a
     * choice, a picker with its query and, unless the first will do, the text of a row.
     */
    answer(text: string, row?: string): void;
    /** Selects the first match from the selection's start on. Throws if there is none. */
    find(pattern: string, options?: FindOptions): void;
    /** The same for the match after the selection. */
    findNext(pattern: string, options?: FindOptions): void;
    /** The same for the match before the selection. */
    findPrevious(pattern: string, options?: FindOptions): void;
    /** Replaces the selected match. Throws if the selection is none. */
    replaceMatch(pattern: string, replacement: string, options?: FindOptions): void;
    /** Replaces every match, and returns how many there were. */
    replaceAll(pattern: string, replacement: string, options?: FindOptions): number;
    /** The list of locations, once it is full. Assign to replace it and show it. */
    get locations(): Location[];
    set locations(locations: NewLocation[]);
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

  /** The switches of the find bar. All are off unless given. */
  interface FindOptions {
    regex?: boolean;
    matchCase?: boolean;
    wholeWord?: boolean;
    inSelection?: boolean;
    /** Go on from the other end of the text. */
    wrap?: boolean;
  }

  /** A span in the list of locations. Its lines and columns count from 1. */
  interface Location {
    /** From the project's root, if the file is in it; null for a buffer with no name. */
    path: string | null;
    /** Null unless the file is open. */
    buffer: Buffer | null;
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
    /** The line as the list quotes it: without its indentation, and cut if long. Or else null. */
    text: string | null;
    /** What the list shows in place of the line, such as a compiler's words. Or else null. */
    message: string | null;
  }

  /** It needs a line, and a path or a buffer. A `Location`, a `Problem` or a `Found` will do. */
  type NewLocation = Partial<Location> & { line: number };

  interface Problem extends Location {
    message: string;
    severity: 'error' | 'warning' | 'note';
    /** The same span as offsets. */
    from: number;
    to: number;
  }

  /** A search hit. Its line and column count from 1. */
  interface Found {
    path: string;
    line: number;
    column: number;
    text: string;
    /** Whether the match is the name that the line defines or declares. */
    definition: boolean;
    /** Whether it matched only with a slip forgiven. */
    near: boolean;
  }

  interface Context {
    readonly path: string | null;
    readonly language: string;
    /** The line before, as it was before the transform; null at the start. */
    readonly previous: string | null;
    /** The line after; null at the end. */
    readonly next: string | null;
    /** Whether this is the run's last line, or its last selection. */
    readonly last: boolean;
    /** Ends the run after this line. As a result, its `true` keeps the line. */
    stop(): true;
  }

  type Transform = (line: string, lineNumber: number, context: Context) => Result | void;

  /** The function form of a transform about another unit. It names the parts that it takes. */
  type UnitTransform<Given> =
    (given: Given & { lineNumber: number }, lineNumber: number, context: Context) => Result | void;
  type FieldsTransform = UnitTransform<{ fields: string[]; line: string }>;
  type WholeTransform = UnitTransform<{ lines: string[]; text: string }>;
  type SelectionTransform = UnitTransform<{ selection: string; index: number }>;

  /**
   * Text replaces the unit, true keeps it, an array gives several lines, a plain object gives a
   * line of JSON, and the rest drop it.
   */
  type Result =
    string | number | bigint | boolean | null | undefined | Result[] | Set<Result>
    | { [key: string]: unknown };

  /** Tables of text, by RFC 4180. */
  /** A cell reads as a string. A number, a boolean or null may be assigned. */
  type Row = Record<string | number, any> & Iterable<string>;

  interface Csv {
    /** The separator is a comma, a tab, a semicolon or a bar unless given, whichever fits best.
     * A `sep=` line, or a title that ends in an empty row, is then left out. */
    parse(text: string, separator?: string): string[][];
    /** With no final newline. The separator is that of the last `parse` unless given, or a comma. */
    format(rows: unknown[][], separator?: string): string;
  }
}
