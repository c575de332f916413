import { InputError } from '../../../../symbolic/base/errors.js';
import { toSingleLine } from '../../escape.js';
import { decodeText } from '../../text.js';

/** Reads the fields of a Gmsh file, whose ASCII and binary forms list them in the same order. */
export interface Scanner {
  readonly isBinary: boolean;
  /** The section being read, for messages. */
  section: string;
  /** The next line that is not blank, trimmed; undefined at the end of the file. */
  line(): string | undefined;
  /** A count that is text even in a binary file. */
  textCount(): number;
  /** A field of C's type `int`, `size_t` or `double`. */
  int(): number;
  size(): number;
  double(): number;
  /** Moves to the next `marker`. */
  skipTo(marker: string): void;
  /** An error at the field or line read last. */
  error(message: string): InputError;
}

export function cutShort(scanner: Scanner): InputError {
  return scanner.error(`the file is truncated: it ends inside $${scanner.section}`);
}

export function quote(text: string): string {
  return `"${toSingleLine(text.slice(0, 40))}"`;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)([eEdD][+-]?\d+)?$/;

class TextScanner implements Scanner {
  readonly isBinary = false;
  section = 'MeshFormat';
  private start = 0;
  private readonly word = /\S+/g;

  constructor(
    private readonly text: string,
    private readonly origin: string,
  ) {}

  private nextWord(): string | undefined {
    const match = this.word.exec(this.text);
    if (!match) this.word.lastIndex = this.text.length;
    this.start = match?.index ?? this.text.trimEnd().length;
    return match?.[0];
  }

  line(): string | undefined {
    if (this.nextWord() === undefined) return undefined;
    const end = this.text.indexOf('\n', this.start);
    this.word.lastIndex = end < 0 ? this.text.length : end;
    return this.text.slice(this.start, this.word.lastIndex).trim();
  }

  double(): number {
    const word = this.nextWord();
    // A number is always followed by the end of its section.
    if (word === undefined || this.word.lastIndex === this.text.length) throw cutShort(this);
    if (word.startsWith('$')) {
      throw this.error(`$${this.section} holds fewer numbers than its counts announce`);
    }
    // Fortran writes a D for the exponent.
    const value = DECIMAL.test(word) ? Number(word) || Number(word.replace(/d/i, 'e')) : NaN;
    if (!Number.isFinite(value)) throw this.error(`expected a number, but found ${quote(word)}`);
    return value;
  }

  int(): number {
    const value = this.double();
    if (!Number.isSafeInteger(value)) throw this.error(`expected an integer, but found ${value}`);
    return value;
  }

  size(): number {
    const value = this.int();
    if (value < 0) throw this.error(`a count or tag cannot be ${value}`);
    return value;
  }

  textCount(): number {
    return this.size();
  }

  skipTo(marker: string): void {
    const found = this.text.indexOf(marker, this.word.lastIndex);
    if (found < 0) throw cutShort(this);
    this.word.lastIndex = found;
  }

  error(message: string): InputError {
    return new InputError('gmsh', message, {
      text: this.text,
      offset: this.start,
      origin: this.origin,
    });
  }
}

const NEWLINE = 10;
const LONGEST_LINE = 256;

class BinaryScanner implements Scanner {
  readonly isBinary = true;
  section = 'MeshFormat';
  private start = 0;
  private position = 0;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly origin: string,
    private readonly sizeBytes: number,
    private readonly isLittleEndian: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  private take(count: number): number {
    this.start = this.position;
    this.position += count;
    if (this.position > this.bytes.length) throw cutShort(this);
    return this.start;
  }

  line(): string | undefined {
    while (this.position < this.bytes.length) {
      const end = this.bytes.indexOf(NEWLINE, this.position);
      const start = this.take((end < 0 ? this.bytes.length : end + 1) - this.position);
      const line = latin1(
        this.bytes.subarray(start, Math.min(this.position, start + LONGEST_LINE)),
      );
      if (line.trim() !== '') return line.trim();
    }
    return undefined;
  }

  textCount(): number {
    const line = this.line();
    if (line === undefined) throw cutShort(this);
    if (!/^\d+$/.test(line)) throw this.error(`expected a count, but found ${quote(line)}`);
    return Number(line);
  }

  int(): number {
    return this.view.getInt32(this.take(4), this.isLittleEndian);
  }

  size(): number {
    return this.sizeBytes === 4
      ? this.view.getUint32(this.take(4), this.isLittleEndian)
      : Number(this.view.getBigUint64(this.take(8), this.isLittleEndian));
  }

  double(): number {
    const value = this.view.getFloat64(this.take(8), this.isLittleEndian);
    if (!Number.isFinite(value)) throw this.error(`expected a number, but found ${value}`);
    return value;
  }

  skipTo(marker: string): void {
    for (; ; this.position++) {
      this.position = this.bytes.indexOf(marker.charCodeAt(0), this.position);
      if (this.position < 0) throw cutShort(this);
      const found = this.bytes.subarray(this.position, this.position + marker.length);
      if (latin1(found) === marker) return;
    }
  }

  error(message: string): InputError {
    return new InputError('gmsh', `${this.origin}, byte ${this.start}: ${message}`);
  }
}

function latin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** The header of a binary file, up to the integer 1 that shows the byte order. */
const BINARY_HEADER = /\$MeshFormat\s+\S+[ \t]+1[ \t]+([48])[ \t]*\r?\n/;

export function openScanner(content: Uint8Array | string, origin: string): Scanner {
  if (typeof content !== 'string') {
    const header = BINARY_HEADER.exec(latin1(content.subarray(0, 4096)));
    if (header) {
      const isLittleEndian = content[header.index + header[0].length] === 1;
      return new BinaryScanner(content, origin, Number(header[1]), isLittleEndian);
    }
  }
  return new TextScanner(decodeText(content, origin), origin);
}
