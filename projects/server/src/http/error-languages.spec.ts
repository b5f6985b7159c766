import { Body, Controller, Post } from '@nestjs/common';
import { HttpApiModule } from '@pergola/server/http';
import { LocalizationModule } from '@pergola/server/localization';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { startApp } from '../../testing/test-app';

class BookDto extends createZodDto(z.object({ title: z.string().min(3) })) {}

@Controller()
class BookController {
  @Post() create(@Body() book: BookDto) {
    return book;
  }
}

it('refuses a request in each language, with words of its own for the error and the field', async () => {
  const languages = 'en ar cs de es fi fr hi hu is it pt-BR ro ru sk sv tr zh-Hans zh-Hant'.split(
    ' ',
  );
  const app = await startApp({
    imports: [HttpApiModule.forRoot({}), LocalizationModule.forRoot({ languages })],
    controllers: [BookController],
  });
  const errors: { message: string; details: string }[] = [];
  for (const language of languages) {
    const headers = { 'accept-language': language };
    const answer = await app.inject({ method: 'POST', url: '/', payload: { title: '' }, headers });
    errors.push(answer.json().error);
  }
  for (const part of ['message', 'details'] as const) {
    const texts = errors.map((error) => error[part]);
    expect(languages.filter((_, at) => texts.indexOf(texts[at]) !== at)).toEqual([]);
  }
});
