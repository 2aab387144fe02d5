/** How many of some cases passed, and the names of the others. */
export class Tally {
  total = 0;
  readonly failed: string[] = [];

  count(name: string, passed: boolean): void {
    this.total++;
    if (!passed) this.failed.push(name);
  }

  get share(): number {
    return 1 - this.failed.length / this.total;
  }

  toString(): string {
    return `${this.total - this.failed.length} of ${this.total}`;
  }
}
