import { CommonModule } from '@angular/common';
import { Component, Injectable } from '@angular/core';
import { Observable, of } from 'rxjs';
import { Card, User } from './card';

@Injectable()
export class Log {}

@Injectable()
export class Saver {
  constructor(private log: Log) {}

  get isLogged(): boolean {
    return this.log !== undefined;
  }
}

export const quiet = new Saver(undefined);

@Component({
  standalone: true,
  imports: [CommonModule, Card],
  template: `
    <app-card [user]="user" [note]="note$ | async" [hint]="user.name ? 'a' : null"></app-card>
    <app-card [user]="users.get('a')" [(draft)]="user.nick"></app-card>
    <p *ngFor="let size of sizes">{{ size * users.get('b').name.length }}</p>
    <p>{{ (user$ | async).name }}</p>
  `,
})
export class Page {
  user: User = { name: 'Ada' };
  users = new Map<string, User>();
  note$: Observable<string> = of('');
  user$: Observable<User> = of(this.user);
  sizes = [1, 2];
}

@Component({ standalone: true, imports: [Card], template: '<app-card [user]="user" [owner]="nobody"></app-card>' })
class Hidden {
  user: User = { name: 'Ada' };
  nobody: User = null;
}
