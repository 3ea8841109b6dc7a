/** Where the rows of a list lie. Lengths are in pixels, and an offset is measured from the top of the first row. */
export interface RowGeometry {
  readonly count: number;
  /** The height of all rows together. */
  readonly height: number;
  topOf(index: number): number;
  heightOf(index: number): number;
  /** The index of the row at an offset. Past the last row, it is `count` or more. */
  indexAt(offset: number): number;
  /** How many rows fill `length`, from the row `first` on. A row that fits in part counts as a fraction. */
  rowsIn(length: number, first: number): number;
}

/** Rows that are all equally high. */
export class EqualRows implements RowGeometry {
  constructor(
    readonly count: number,
    readonly rowHeight: number,
  ) {}

  get height(): number {
    return this.count * this.rowHeight;
  }

  topOf(index: number): number {
    return index * this.rowHeight;
  }

  heightOf(): number {
    return this.rowHeight;
  }

  indexAt(offset: number): number {
    return Math.floor(offset / this.rowHeight);
  }

  rowsIn(length: number): number {
    return length / this.rowHeight;
  }
}
