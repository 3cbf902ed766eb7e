// Keeps waiting timers in order. Those with the same delay expire in the order that they started,
// so each delay has a first-in, first-out lane, and a heap orders the lanes.

/** A place in a lane's ring. The fields are private so that inspecting a timer shows no others. */
class Link {
  /** @type {Link} */
  #previous = this;
  /** @type {Link} */
  #next = this;

  /** @param {Link} link */
  static after = (link) => link.#next;

  /** @type {(link: Link, successor: Link) => void} */
  static insert(link, successor) {
    link.#previous = successor.#previous;
    link.#next = successor;
    successor.#previous.#next = link;
    successor.#previous = link;
  }

  /** @param {Link} link */
  static remove(link) {
    link.#previous.#next = link.#next;
    link.#next.#previous = link.#previous;
    link.#previous = link.#next = link;
  }
}

class Lane extends Link {
  /** @param {number} delay */
  constructor(delay) {
    super();
    this.delay = delay;
    /** No timer in the lane expires before this. */
    this.due = 0;
    /** Breaks ties in favour of the lane that has waited longer. */
    this.turn = 0;
    this.index = heap.length;
  }
}

/** @type {Map<number, Lane>} */
const lanes = new Map();
/** @type {Lane[]} */
const heap = [];
let turns = 0;

/** @type {(a: Lane, b: Lane) => boolean} */
const precedes = (a, b) => a.due < b.due || (a.due === b.due && a.turn < b.turn);

/** @type {(a: Lane, b: Lane) => void} */
function swap(a, b) {
  const { index } = a;
  heap[(a.index = b.index)] = a;
  heap[(b.index = index)] = b;
}

/** @param {Lane} lane */
function reposition(lane) {
  while (lane.index > 0 && precedes(lane, heap[(lane.index - 1) >> 1])) swap(lane, heap[(lane.index - 1) >> 1]);
  for (let child; (child = 2 * lane.index + 1) < heap.length; swap(lane, heap[child])) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], lane)) return;
  }
}

/** @type {(lane: Lane, due: number) => void} */
function setDue(lane, due) {
  lane.due = due;
  lane.turn = turns++;
  reposition(lane);
}

/** @type {(timer: Link, delay: number, start: number) => void} */
function add(timer, delay, start) {
  let lane = lanes.get(delay);
  if (lane === undefined) {
    lane = new Lane(delay);
    lanes.set(delay, lane);
    heap.push(lane);
    setDue(lane, start + delay);
  }
  Link.insert(timer, lane);
}

/** @param {Link} timer which need not be waiting */
function remove(timer) {
  const neighbour = Link.after(timer);
  Link.remove(timer);
  if (!(neighbour instanceof Lane) || Link.after(neighbour) !== neighbour) return;
  lanes.delete(neighbour.delay);
  const last = heap[heap.length - 1];
  swap(neighbour, last);
  heap.pop();
  if (last !== neighbour) reposition(last);
}

/**
 * @param {number} now
 * @returns {Link | undefined} the next timer that has expired, removed
 */
function takeExpired(now) {
  while (heap.length > 0 && heap[0].due <= now) {
    const lane = heap[0];
    const timer = /** @type {Link & { _idleStart: number }} */ (Link.after(lane));
    const due = timer._idleStart + lane.delay;
    if (due <= now) {
      remove(timer);
      return timer;
    }
    setDue(lane, due);
  }
  return undefined;
}

const nextDue = () => (heap.length > 0 ? heap[0].due : Infinity);

module.exports = { Link, add, nextDue, remove, takeExpired };
