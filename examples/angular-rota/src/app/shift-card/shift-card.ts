import { Component, EventEmitter, Input, Output } from '@angular/core';
import { Shift } from '../shifts';

@Component({
  selector: 'app-shift-card',
  templateUrl: './shift-card.html',
})
export class ShiftCard {
  @Input({ required: true }) shift: Shift;
  @Input() badge: string;
  @Input() notice = '';
  @Output() cancelled = new EventEmitter<string>();

  dial(phone: string): string {
    return `tel:${phone.replace(/ /g, '')}`;
  }
}
