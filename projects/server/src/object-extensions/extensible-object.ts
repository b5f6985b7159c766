/** An object that other modules can add properties to. */
export interface HasExtraProperties {
  /** The added properties: JSON values, by name. */
  extraProperties: Record<string, unknown>;
}

/** A base class with accessors for extra properties. */
export class ExtensibleObject implements HasExtraProperties {
  /** The added properties: JSON values, by name. */
  extraProperties: Record<string, unknown> = {};

  /** Whether the property has been set, even to null. */
  hasProperty(name: string): boolean {
    return Object.hasOwn(this.extraProperties, name);
  }

  /** The property's value, or undefined if it has not been set. */
  getProperty<T = unknown>(name: string): T | undefined;
  /** The property's value, or `defaultValue` if it has not been set or is null. */
  getProperty<T>(name: string, defaultValue: T): T;
  getProperty(name: string, defaultValue?: unknown): unknown {
    const value = this.hasProperty(name) ? this.extraProperties[name] : undefined;
    return defaultValue === undefined ? value : (value ?? defaultValue);
  }

  /** Sets a property to a JSON value. */
  setProperty(name: string, value: unknown): this {
    this.extraProperties = { ...this.extraProperties, [name]: value };
    return this;
  }

  /** Removes a property. */
  removeProperty(name: string): this {
    delete this.extraProperties[name];
    return this;
  }
}
