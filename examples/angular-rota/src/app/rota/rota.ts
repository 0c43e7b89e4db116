import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { ShiftCard } from '../shift-card/shift-card';
import { Shifts } from '../shifts';

@Component({
  selector: 'app-root',
  imports: [AsyncPipe, ShiftCard],
  template: `
    @for (shift of week | async; track shift.day) {
      <app-shift-card
        [shift]="shift"
        [badge]="$first ? 'next' : null"
        [notice]="notice | async"
        (cancelled)="shifts.cancel($event)"
      />
    }
  `,
})
export class Rota {
  protected readonly shifts = inject(Shifts);
  protected readonly week = this.shifts.all();
  protected readonly notice = this.shifts.notice();
}
