// Private state that a Proxy can reach. Vue and its like wrap an object in one, and a method that is called on the
// wrapper cannot read a #private field.

/**
 * One class's private state, kept on each of its objects under a symbol of its own.
 * @template State
 */
export class Hidden {
  #key = Symbol("state");

  /**
   * @param {object} owner
   * @param {State} state
   */
  attach(owner, state) {
    // The state sits behind a function, which a deep proxy neither wraps nor makes read-only. The property is not
    // enumerable, so that a copy of the object's fields does not share it.
    Object.defineProperty(owner, this.#key, { value: () => state, configurable: true });
  }

  /**
   * @param {object} owner The object, or a Proxy for it.
   * @returns {State}
   */
  of(owner) {
    return Reflect.get(owner, this.#key)();
  }
}
