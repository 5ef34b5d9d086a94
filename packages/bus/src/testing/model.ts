/** A signal in the model: its handler fails the first `failures` calls of each subscription. */
export interface Job {
  readonly number: number;
  readonly type: string;
  readonly key: string;
  readonly failures: number;
}

export const MAX_ATTEMPTS = 3;

/** What one subscription should do, with no store, no concurrency and no time. */
export class Model {
  /** For each job, the `attempt` of every call so far. */
  readonly calls: Map<number, number[]> = new Map();
  /** For each key, the job of every call so far. */
  readonly byKey: Map<string, number[]> = new Map();
  dead: Job[] = [];
  readonly queue: Job[] = [];

  /** Works through the queue. */
  settle(): void {
    for (const job of this.queue.splice(0)) {
      let succeeded = false;
      for (let attempt = 1; attempt <= MAX_ATTEMPTS && !succeeded; attempt++) succeeded = this.call(job, attempt);
      // After a seek back, a signal may die again while it is still a dead letter.
      if (!succeeded && !this.dead.includes(job)) this.dead.push(job);
    }
  }

  /** Records a call of the handler, and returns whether it succeeds. */
  call(job: Job, attempt: number): boolean {
    const attempts = [...(this.calls.get(job.number) ?? []), attempt];
    this.calls.set(job.number, attempts);
    this.byKey.set(job.key, [...(this.byKey.get(job.key) ?? []), job.number]);
    return attempts.length > job.failures;
  }

  /** Takes out the dead letters that `chosen` picks, oldest signal first. */
  take(chosen: (job: Job) => boolean): Job[] {
    const taken = this.dead.filter(chosen).sort((a, b) => a.number - b.number);
    this.dead = this.dead.filter((job) => !chosen(job));
    return taken;
  }
}
