import { EventEmitter } from 'node:events';
import type { Agent } from 'node:http';
import { Readable, Transform, Writable } from 'node:stream';
import { Item, Size } from './items';
export * from './items';

export declare const enum Level {
  Low = 1,
  High = 5,
}
export enum Colour {
  DarkRed = 'dark-red',
  Blue = 'BLUE',
}

export interface Options {
  /** How many, at most. */
  limit?: number;
  size?: Size;
  level?: Level;
  colour?: Colour;
  'max-age'?: number | string;
  sizes?: number[];
  kind: 'options';
  onItem?(item: Item): string | void;
}

export type Event = { type: 'sold'; price: number } | { type: 'lost'; where: string };
type Json = string | number | Json[] | { [key: string]: Json };
interface Token {
  __brand: 'Token';
}

export interface Named {
  name(): string;
}
export class Box<T> {
  get(): T;
}
export class Store extends EventEmitter implements Named {
  static open(name: string): Promise<Store>;
  constructor(name?: string);
  private secret(): void;
  label: string;
  note?: string;
  readonly isOpen: boolean;
  readonly hook: unknown;
  name(): string;
  watch(event: 'sale', listener: (price: number) => void): this;
  watch(event: 'theft', listener: (where: string) => void): this;
  close(): this;
}

/**
 * Shows what arrived, as **JSON**.
 * @param options - The `Options`.
 */
export function show(options?: Options): string;
export function showAll(first: string | number | Uint8Array | null, ...rest: number[]): string;
export function patch(changes: Partial<Omit<Item, 'size'>>): Item;
export function raise(level: Level): Level;
export function events(): Event[];
export function nameOf(named: Named): string;
export function boxed(): Box<string>;
export function fill(target: Uint8Array): void;
export function token(): Token;
export function isToken(token: Token): boolean;
export function json(): Json;
export function connect(agent: Agent | string): string;
export function copy(from: Readable, to: Writable): Promise<void>;
export class Shouter extends Transform {
  readonly volume: number;
}
export function count(to: number): Generator<number>;
export function sum(values: Iterable<number>): number;
export function halve(values: Float32Array): Float32Array;
export namespace maths {
  function twice(value: bigint): bigint;
}
