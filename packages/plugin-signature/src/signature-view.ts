import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { Widget } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import type { SignatureModel } from '@formwright/plugin-signature/model';
import { imageOf, nameOf } from './held';

/** A signature in a form that is shown as text. */
@Component({
  selector: 'fw-signature-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    dl {
      margin: 0 0 0.75rem;
    }
    dt {
      color: var(--fw-c-muted);
      font-size: 0.875em;
    }
    dd {
      margin: 0;
    }
    img {
      max-inline-size: 100%;
      background: white;
    }
  `,
  template: `
    <dl>
      <dt>{{ context.name() }}</dt>
      <dd>
        @if (image(); as image) {
          <img
            [src]="image"
            [alt]="field.message('signatureDrawn')"
            [style.max-block-size.px]="field.model.height"
          />
        } @else {
          {{ name() || '—' }}
        }
      </dd>
    </dl>
  `,
})
export class SignatureView extends Widget<ControlState<SignatureModel>> {
  protected readonly image = computed(() => imageOf(this.field));
  protected readonly name = computed(() => nameOf(this.field));
}
