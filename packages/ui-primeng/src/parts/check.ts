/** Makes the template of a checkbox or a switch from its element and what only that has. */
export function labelledCheck(start: string): string {
  return `
  <fw-shell kind="bare">
    <div class="fwp-check">
      <${start}
        #kit
        fwpLock
        fwInnerAria="input"
        [fwProps]="kit"
        [inputId]="ids.control"
        [name]="field.model.key"
        [size]="look.size()"
        [invalid]="!!context.error()"
        [pt]="{ input: { 'aria-readonly': field.readonly() } }"
        [formControl]="control"
      />
      <label
        [id]="ids.label"
        [for]="ids.control"
        [class]="field.model.classes.label"
        [class.fw-required]="field.required()"
        [class.fw-unseen]="context.inCell"
        >{{ context.name() }}</label
      >
    </div>
  </fw-shell>`;
}
