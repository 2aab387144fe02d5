import type { Routes } from '@angular/router';
import { FillPage } from './fill-page';
import { FormsPage } from './forms-page';
import { Frame } from './frame';
import { SubmissionsPage } from './submissions-page';

const routes: Routes = [
  {
    path: '',
    component: Frame,
    children: [
      { path: '', component: FormsPage },
      { path: ':id', component: FillPage },
      { path: ':id/submissions', component: SubmissionsPage },
    ],
  },
];

export default routes;
