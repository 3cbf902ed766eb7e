module.exports = class Counter {
  static STEP_SIZE = 2;
  constructor(start) {
    this.next = () => start + Counter.STEP_SIZE;
  }
};
