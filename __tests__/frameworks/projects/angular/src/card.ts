import { CommonModule } from '@angular/common';
import { Component, EventEmitter, Input, Output } from '@angular/core';

export interface User {
  name: string;
  address?: { city: string };
  nick?: string;
}

@Component({ selector: 'app-card', standalone: true, imports: [CommonModule], templateUrl: './card.html' })
export class Card {
  @Input() user: User;
  @Input() badge: string;
  @Input() owner: User;
  @Input() note = '';
  @Input() readonly hint: string = '';
  @Input() draft = '';
  @Output() draftChange = new EventEmitter<string>();

  shout(text: string): string {
    return text.toUpperCase();
  }
}
