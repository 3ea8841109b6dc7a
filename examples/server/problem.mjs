/** An error that is answered as RFC 9457 problem details. */
export class Problem extends Error {
  constructor(status, detail, errors) {
    super(detail);
    Object.assign(this, { status, errors });
  }

  toJSON() {
    return { status: this.status, detail: this.message, errors: this.errors };
  }
}
