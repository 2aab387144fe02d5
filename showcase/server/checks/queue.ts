export interface Waiting {
  readonly lane: string;
  /** The bytes that it keeps in memory. */
  readonly size: number;
}

/** Jobs that wait in lanes. The lanes take turns, so a flood in one delays only itself. */
export class Queue<Job extends Waiting> {
  private readonly lanes = new Map<string, { readonly jobs: Set<Job>; size: number }>();
  private size = 0;

  constructor(
    private readonly mostInLane: number,
    private readonly mostInAll: number,
  ) {}

  /** Gives `false` when there is no room. */
  add(job: Job): boolean {
    const lane = this.lanes.get(job.lane) ?? { jobs: new Set<Job>(), size: 0 };
    if (lane.size >= this.mostInLane || this.size >= this.mostInAll) return false;
    this.lanes.set(job.lane, lane);
    lane.jobs.add(job);
    lane.size += job.size;
    this.size += job.size;
    return true;
  }

  remove(job: Job): void {
    const lane = this.lanes.get(job.lane);
    if (!lane?.jobs.delete(job)) return;
    lane.size -= job.size;
    this.size -= job.size;
    if (!lane.jobs.size) this.lanes.delete(job.lane);
  }

  /** The oldest job of the first lane that may run one. That lane then goes to the back. */
  take(mayRun: (job: Job) => boolean = () => true): Job | undefined {
    for (const [name, lane] of this.lanes) {
      const [job] = lane.jobs;
      if (!mayRun(job)) continue;
      this.lanes.delete(name);
      this.lanes.set(name, lane);
      this.remove(job);
      return job;
    }
    return undefined;
  }
}
