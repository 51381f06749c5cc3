export class OutOfBudget extends Error {}

/** Counts steps, not time, so that a question gets the same answer on every machine. */
export class Budget {
  #spent = 0;
  #endOfTask: number;
  #endOfQuestion = 0;

  constructor(private readonly total: number) {
    this.#endOfTask = total;
  }

  get isSpent(): boolean {
    return this.#spent >= this.#endOfTask;
  }

  /** Starts a task of many questions, which may take this much of the total. */
  renew(steps: number): void {
    this.#endOfTask = Math.min(this.total, this.#spent + steps);
  }

  /** Starts a question, which may take this much of what its task has left. */
  allow(steps: number): void {
    this.#endOfQuestion = Math.min(this.#endOfTask, this.#spent + steps);
  }

  spend(steps = 1): void {
    this.#spent += steps;
    if (this.#spent > this.#endOfQuestion) throw new OutOfBudget();
  }
}
