import { capitalized, phrase } from '../names/words';
import { Field } from './fields';
import { Page } from './page';

/** The key of a field's label. */
export function labelKey(field: Field): string {
  return capitalized(field.name);
}

/** The page's English texts, by key. */
export function textsOf({ names, fields, hasServer }: Page): Record<string, string> {
  const ofFields = fields.flatMap((field) => [
    [labelKey(field), field.label],
    ...(field.type === 'enum' ? field.choices : []).map((choice) => [
      `${labelKey(field)}:${choice}`,
      choiceLabel(choice),
    ]),
  ]);
  return {
    [names.plural]: names.title,
    [`New${names.singular}`]: `New ${names.one}`,
    [`Edit${names.singular}`]: `Edit ${names.one}`,
    ...Object.fromEntries(ofFields),
    ConfirmDeleteSelected: `The selected ${names.many} ({0}) will be deleted.`,
    ...(hasServer && {
      'Permission:Create': 'Create',
      'Permission:Update': 'Edit',
      'Permission:Delete': 'Delete',
    }),
  };
}

/** `inReview` and `in_review` become words. Anything else is somebody's own wording. */
function choiceLabel(choice: string): string {
  return capitalized(/^[a-z]+([A-Z_][a-z]+)*$/i.test(choice) ? phrase(choice) : choice);
}
