import { CommonModule } from '@angular/common';
import { Component, ContentChild, Directive, ElementRef, EventEmitter, Input, Optional, Output, ViewChild } from '@angular/core';

export interface User {
  name: string;
  address?: { city: string };
  nick?: string;
}

@Directive({ selector: '[appTip]', standalone: true })
export class Tip {}

@Component({ selector: 'app-card', standalone: true, imports: [CommonModule, Tip], templateUrl: './card.html' })
export class Card {
  @Input() user: User;
  @Input() badge: string;
  @Input() owner: User;
  @Input() note = '';
  @Input() readonly hint: string = '';
  @Input() draft = '';
  @Output() draftChange = new EventEmitter<string>();
  @ContentChild('icon') icon: ElementRef;
  @ViewChild('mark') mark: ElementRef;
  @ViewChild('always') always: ElementRef;
  @ViewChild(Tip) tip: Tip;

  constructor(@Optional() readonly outer: Tip) {}

  shout(text: string): string {
    return text.toUpperCase();
  }
}
