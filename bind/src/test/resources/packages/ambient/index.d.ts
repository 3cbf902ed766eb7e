declare module 'ambient' {
  class Counter {
    constructor(start: number);
    next(): number;
  }
  namespace Counter {
    const STEP_SIZE: number;
  }
  export = Counter;
}
