import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Widget } from '@formwright/core';

/** Drawn only while a `hidden` field has an error, which would otherwise block submit unseen. */
@Component({
  selector: 'fw-hidden',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<p class="fw-notice" role="alert">{{ context.name() }}: {{ context.error() }}</p>',
})
export class HiddenWidget extends Widget {}
