import { Injectable, Optional } from '@angular/core';
import { Observable, of } from 'rxjs';

export interface Volunteer {
  name: string;
  phone?: string;
}

export interface Shift {
  day: string;
  volunteer: Volunteer;
}

export abstract class AuditLog {
  abstract write(line: string): void;
}

@Injectable({ providedIn: 'root' })
export class Shifts {
  private readonly week: Shift[] = [
    { day: 'Monday', volunteer: { name: 'Ada', phone: '555 0100' } },
    { day: 'Tuesday', volunteer: null },
  ];

  constructor(@Optional() private readonly log: AuditLog) {}

  all(): Observable<Shift[]> {
    return of(this.week);
  }

  notice(): Observable<string> {
    return of('The kitchen opens at nine.');
  }

  cancel(day: string): void {
    const shift = this.week.find((it) => it.day === day);
    shift.volunteer = null;
    this.log?.write(`${day} is free`);
  }
}
