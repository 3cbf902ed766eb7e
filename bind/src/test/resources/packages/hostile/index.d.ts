// Names and comments that Java would take for something else.

/**
 * Ends: \u002a\u002f int broken; *\/ *&#47; &#42;/ `*`/ \*\/ C:\users $L $T <script>alert(1)</script> {@inheritDoc} é
 * [link](javascript:alert(1)) [link](https://example.com/&#42;&#47;"x) `}{@code \u000a`
 *
 * # Heading
 * @serial nonsense
 * @param missing is no parameter
 * @param text ends \u002a/
 * @example
 * ```js
 * @Override <b> \u002a/
 * ```
 * @example
 */
export function echo(text: Text): string;
export type Text = '"); } //' | '\\u0022' | '*/' | '$L' | 'a\nb\r\u2028' | 'é' | '' | '1st' | 'a-b' | 'a_b';
export function cased(text: 'a' | 'A'): string;

export interface Keys {
  '../../Escape'?: { a: 1 };
  '*/ "\n$N'?: RegExp | '*/';
  class?: string;
  hashCode?: string;
  builder?: string;
  'a-b'?: string;
  aB?: string;
}
export function keys(keys: Keys): string;

export interface String {
  a: string;
}
export interface Con {
  a: string;
}
export interface Url {
  a: string;
}
export interface URL {
  a: string;
}
export function types(a: String, b: Con, c: Url, d: URL): void;

type Endless<T> = { next: Endless<T[]>; value: T };
type Wide = string | number | boolean | Date | string[];
export class Clashes {
  toString(): number;
  wait(): void;
  getClass(): string;
  equals(other: unknown): string;
  new(int: number, this_: string): void;
  list(values: string[]): string;
  list(values: number[]): number;
  lambda(callback: (text: string) => void): void;
  lambda(callback: (count: number) => string): void;
  crossed(a: string, b: unknown): void;
  crossed(a: unknown, b: string): void;
  spread(...lists: string[][]): void;
  spread(first: number, ...rest: unknown[]): void;
  wide(a: Wide, b: Wide, c?: Wide, d?: Wide): void;
  endless(): Endless<string>;
  /** @deprecated */
  old(level: 'one'): void;
  old(level: 'two'): void;
}
