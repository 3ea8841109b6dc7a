/** Paths that the compiler checks. */

type Leaf = string | number | bigint | boolean | Date | Blob;

/** What may follow a value of type `T`. Past six levels anything may, so that recursive models compile. */
type Steps<T, Depth extends unknown[]> = unknown extends T
  ? `.${string}` | `[${string}`
  : T extends Leaf
    ? never
    : Depth['length'] extends 6
      ? `.${string}` | `[${string}`
      : T extends readonly (infer Item)[]
        ? `[${number}]${'' | Steps<Item, [...Depth, 0]>}`
        : T extends object
          ? { [Key in keyof T & string]: `.${Key}${'' | Steps<T[Key], [...Depth, 0]>}` }[keyof T & string]
          : never;

/** Every path into `Model`, such as `address.city` and `items[0].qty`. */
export type Path<Model> = { [Key in keyof Model & string]: `${Key}${'' | Steps<Model[Key], [0]>}` }[keyof Model &
  string];

type Child<T, Step> = unknown extends T
  ? unknown
  : Step extends `${infer Key}[${number}]${infer More}`
    ? Child<Key extends '' ? ItemOf<T> : ItemOf<Child<T, Key>>, More>
    : Step extends ''
      ? T
      : NonNullable<T>[Step & keyof NonNullable<T>];

type ItemOf<T> = NonNullable<T> extends readonly (infer Item)[] ? Item : unknown;

/** The type of the value at a path. */
export type ValueAt<Model, P extends string> = P extends `${infer Step}.${infer Rest}`
  ? ValueAt<Child<Model, Step>, Rest>
  : Child<Model, P>;
