import { bootstrapApplication } from '@angular/platform-browser';
import { Rota } from './app/rota/rota';

bootstrapApplication(Rota).catch((error) => console.error(error));
