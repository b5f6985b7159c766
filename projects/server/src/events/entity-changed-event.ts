/** A property's value before and after a change. */
export interface PropertyChange {
  name: string;
  /** The name of the property's type, such as `string` or `Date`. */
  type: string;
  originalValue: unknown;
  newValue: unknown;
}

/** Published for each entity that was written, once the write is committed. */
export class EntityChangedEvent {
  constructor(
    /** A soft delete counts as `deleted`. */
    readonly change: 'created' | 'updated' | 'deleted',
    readonly entity: object,
    /** The primary key; the parts of a composite one are joined by commas. */
    readonly entityId: string,
    /** Those that changed: all of a removed row, and none after a soft delete. */
    readonly properties: readonly PropertyChange[],
  ) {}
}
