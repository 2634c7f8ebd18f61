/**
 * Stands for one object of a form, and is shared by every copy that the form gives of that object.
 * So a row that has no key can still be found in the model that was sent, after it has been edited
 * or moved.
 */
export interface Origin {
  /** A row's position in the list that was loaded. Undefined for a row that was added since. */
  position?: number;
  /** Set once a load has put another record in the object's place. */
  isReplaced?: boolean;
}

export const origins = /* @__PURE__ */ new WeakMap<object, Origin>();
