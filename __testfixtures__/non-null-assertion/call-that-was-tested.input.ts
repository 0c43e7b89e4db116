// TS2322
interface User {
  id: number;
  boss?: User;
}

interface Signal<T> {
  (): T;
  set(value: T): void;
}

declare function computed<T>(work: () => T): () => T;
declare const guest: User;

export class Session {
  private isOpen = computed(() => this.user() !== null);

  constructor(
    private user: Signal<User | null>,
    private byId: Map<number, User>,
    private waiting: User[],
  ) {}

  current(): User {
    if (!this.user()) return guest;
    return this.user();
  }

  boss(): User {
    return this.user()?.boss ? this.user().boss : guest;
  }

  opened(): User {
    return this.isOpen() ? this.user() : guest;
  }

  known(id: number): User {
    return this.byId.get(id) !== undefined ? this.byId.get(id) : guest;
  }

  listed(id: number): User {
    return this.waiting.some((user) => user.id === id) ? this.waiting.find((user) => user.id === id) : guest;
  }

  other(id: number): User {
    return this.byId.get(id) ? this.byId.get(id + 1) : guest;
  }

  second(): User {
    return this.waiting.shift() ? this.waiting.shift() : guest;
  }

  closed(): User {
    if (!this.user()) return guest;
    this.user.set(null);
    return this.user();
  }
}
