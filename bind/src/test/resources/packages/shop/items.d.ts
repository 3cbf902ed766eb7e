export type Size = 'small' | 'extra-large';
export interface Item {
  id: number;
  title: string;
  size: Size;
}
