/** Texts by the name of a rule or of a piece of the interface. They may hold `{{ $limit }}`. */
export type Messages = Readonly<Record<string, string>>;

/**
 * The app's own translator. It is asked for every plain text of a definition, and for each
 * built-in message as `formwright.<name>`. Giving nothing keeps Formwright's text. Signals that
 * it reads refresh the texts.
 */
export type Translator = (
  key: string,
  details: { readonly locale: string; readonly label?: string; readonly limit?: unknown },
) => string | null | undefined;

/** The English messages: the fallback for every locale, and the list of names to translate. */
export const ENGLISH_MESSAGES = {
  required: 'This field is required',
  requiredTrue: 'This must be checked',
  minLength: "Enter at least {{ $limit }} {{ $limit == 1 ? 'character' : 'characters' }}",
  maxLength: "Enter at most {{ $limit }} {{ $limit == 1 ? 'character' : 'characters' }}",
  min: 'Enter {{ $limit }} or more',
  max: 'Enter {{ $limit }} or less',
  earliest: 'Choose {{ $limit }} or later',
  latest: 'Choose {{ $limit }} or earlier',
  pattern: 'This is not in the expected format',
  minItems: "At least {{ $limit }} {{ $limit == 1 ? 'item is' : 'items are' }} needed",
  maxItems: "At most {{ $limit }} {{ $limit == 1 ? 'item is' : 'items are' }} allowed",
  email: 'Enter an email address, like name@example.com',
  url: 'Enter a web address, like https://example.com',
  type: 'This is not the right kind of value',
  number: 'Enter a number',
  integer: 'Enter a whole number',
  date: 'Enter a valid date',
  time: 'Enter a valid time',
  datetime: 'Enter a valid date and time',
  dateRange: 'Enter a start date and an end date that is not before it',
  option: 'Choose one of the options',
  key: 'Give each entry a name of its own',
  accept: 'This kind of file is not accepted',
  maxSize: 'Choose a file of at most {{ $limit }}',
  upload: 'The upload failed',
  invalid: 'This value is not valid',
  unchecked: 'This value could not be checked',
  limit: 'There is too much data: the limit is {{ $limit }}',
  submit: 'Submit',
  reset: 'Reset',
  cancel: 'Cancel',
  submitFailed: 'The form could not be sent. Your input has been kept.',
  add: 'Add',
  remove: 'Remove',
  moveUp: 'Move up',
  moveDown: 'Move down',
  actions: 'Actions',
  next: 'Next',
  previous: 'Back',
  hasErrors: 'Has errors',
  help: 'Help',
  chooseDate: 'Open calendar',
  loading: 'Loading…',
  loadFailed: 'The options could not be loaded',
  retry: 'Try again',
  showAll: 'Show the whole form',
  clear: 'Clear',
  search: 'Search',
  noOptions: 'No options',
  moreOptions: 'Type to find more',
  available: 'Available',
  selected: 'Selected',
  moveToSelected: 'Move to selected',
  moveToAvailable: 'Move to available',
  from: 'From',
  to: 'To',
  datePart: 'Date',
  timePart: 'Time',
  chooseTime: 'Open clock',
  chooseColor: 'Pick a colour',
  chooseFile: 'Choose a file',
  json: 'Enter valid JSON',
  insert: 'Insert below',
  duplicate: 'Duplicate',
  reorder: 'Reorder with the arrow keys',
  entryName: 'Name',
  entryValue: 'Value',
  kind: 'Kind',
  yes: 'Yes',
  no: 'No',
} as const;

/** A full translation of the built-in messages. */
export type BuiltInMessages = Readonly<Record<keyof typeof ENGLISH_MESSAGES, string>>;
