import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Shift } from '../shifts';
import { ShiftCard } from './shift-card';

@Component({
  imports: [ShiftCard],
  template: '<app-shift-card [shift]="shift" />',
})
class Host {
  shift: Shift = { day: 'Friday', volunteer: null };
}

describe('ShiftCard', () => {
  it('says so when nobody has taken the shift', () => {
    const fixture = TestBed.createComponent(Host);
    fixture.detectChanges();
    const card: HTMLElement = fixture.nativeElement;
    expect(card.querySelector('p').textContent).toContain('Nobody yet');
  });
});
