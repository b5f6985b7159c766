import { type EntityMetadata, raw } from '@mikro-orm/core';
import { BaseSqlitePlatform, type SqlEntityManager } from '@mikro-orm/knex';

/** A condition for rows in which one of the fields holds the text, literally and in any case. */
export function containsText(
  em: SqlEntityManager,
  meta: EntityMetadata,
  fields: readonly string[],
  text: string,
): object {
  if (!(em.getPlatform() instanceof BaseSqlitePlatform)) {
    const pattern = `%${text.replace(/[\\%_]/g, '\\$&')}%`;
    return { $or: fields.map((field) => ({ [field]: { $ilike: pattern } })) };
  }
  // SQLite's LIKE folds only ASCII letters; a GLOB can list both cases of any letter.
  const pattern = `*${[...text].map(eitherCase).join('')}*`;
  return {
    $or: fields.map((field) => {
      const column = em.getPlatform().quoteIdentifier(meta.properties[field].fieldNames[0]);
      return { [raw((alias) => `${alias}.${column} glob ?`, [pattern])]: [] };
    }),
  };
}

function eitherCase(character: string): string {
  const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
  const single = [...cases].filter((each) => [...each].length === 1);
  return single.length > 1 || '*?['.includes(character) ? `[${single.join('')}]` : character;
}
