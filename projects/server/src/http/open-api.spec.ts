import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { HttpApiModule, serveOpenApi } from '@pergola/server/http';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { startApp } from '../../testing/test-app';

const note = z.object({
  text: z.string().nullable().describe('What it says'),
  rank: z.union([z.string(), z.number()]).optional(),
  tags: z.array(z.string()),
  owner: z.object({ isAway: z.boolean().nullish() }),
});

class NewNoteDto extends createZodDto(note) {}
class NoteDto extends createZodDto(note) {}
class NoteQuery extends createZodDto(z.object({ search: z.string().nullish() })) {}

@Controller('notes')
class NotesController {
  @Get()
  @ApiOkResponse({ type: [NoteDto] })
  find(@Query() query: NoteQuery) {
    return [query];
  }

  @Post()
  @ApiOkResponse({ type: NoteDto.Output })
  create(@Body() input: NewNoteDto) {
    return input;
  }
}

it('describes nullable fields and unions of plain types as OpenAPI 3.0 has them', async () => {
  const app = await startApp({ imports: [HttpApiModule], controllers: [NotesController] }, (made) =>
    serveOpenApi(made, { title: 'Test', version: '1' }),
  );
  const { paths, components } = (await app.inject('/swagger/v1/swagger.json')).json();

  for (const name of ['NewNoteDto', 'NoteDto', 'NoteDto_Output']) {
    const { properties, required } = components.schemas[name];
    expect({ ...properties, owner: properties.owner.properties }).toEqual({
      text: { type: 'string', nullable: true, description: 'What it says' },
      rank: { anyOf: [{ type: 'string' }, { type: 'number' }] },
      tags: { type: 'array', items: { type: 'string' } },
      owner: { isAway: { type: 'boolean', nullable: true } },
    });
    expect(required).toEqual(['text', 'tags', 'owner']);
  }
  expect(paths['/notes'].get.parameters).toEqual([
    { name: 'search', in: 'query', required: false, schema: { type: 'string', nullable: true } },
  ]);
});
