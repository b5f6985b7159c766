/** A class whose instances are copies of their options, with ABP's `create` and `createMany`. */
export function factory(): unknown {
  return class Contribution {
    constructor(options: object) {
      Object.assign(this, options);
    }

    static create(options: object): Contribution {
      return new Contribution(options);
    }

    static createMany(options: readonly object[]): Contribution[] {
      return options.map((entry) => new Contribution(entry));
    }
  };
}
