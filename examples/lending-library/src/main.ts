import { Catalog } from './catalog';
import { Desk } from './desk';
import { longestOverdue, reminderFor } from './reminders';

const catalog = new Catalog();
catalog.add({ isbn: '0001', title: 'Middlemarch', subtitle: 'A Study of Provincial Life' });
catalog.add({ isbn: '0002', title: 'Moby-Dick' });

const desk = new Desk();
desk.open(catalog);
desk.onReturn = (loan) => console.log(`${loan.member.name} returned "${loan.book.title}".`);

const wanted = catalog.search('middle');
if (wanted) desk.lend(wanted.isbn, { id: 1, name: 'Ada', email: 'Ada@example.com' }, new Date(2024, 0, 2));

const late = longestOverdue(desk.overdue(new Date(2024, 2, 1)));
console.log(late ? reminderFor(late) : 'Nothing is overdue.');
desk.takeBack('0001', new Date(2024, 2, 2));
