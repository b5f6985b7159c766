import { Body, Controller, Injectable, Post, Put, Res, StreamableFile } from '@nestjs/common';
import { AuditingModule, type AuditLog, AuditStore } from '@pergola/server/auditing';
import {
  BlobContainer,
  BlobStoringModule,
  FileSystemBlobProvider,
} from '@pergola/server/blob-storing';
import { InjectRepository, KeylessRepository } from '@pergola/server/data';
import { replaceService } from '@pergola/server/dependency-injection';
import { HttpApiModule } from '@pergola/server/http';
import type { FastifyReply } from 'fastify';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { Loan, startLibrary } from '../../testing/books';
import { until } from '../../testing/browser';
import { afterTest, tempFolder } from '../../testing/test-app';

@Injectable()
class Records extends AuditStore {
  readonly all: AuditLog[] = [];

  override async save(log: AuditLog): Promise<void> {
    this.all.push(log);
  }
}

@Controller()
class FilesController {
  readonly download = new PassThrough();

  constructor(
    private readonly blobs: BlobContainer,
    @InjectRepository(Loan) private readonly loans: KeylessRepository<Loan>,
  ) {}

  @Put('file') upload(@Body() content: Readable) {
    return this.blobs.save('file', content);
  }
  @Put('dropped') async drop(@Body() content: Readable) {
    for await (const chunk of content) throw new Error(`No room for ${chunk.length} bytes`);
  }
  @Post('returned') async returned() {
    await this.loans.insert(new Loan(randomUUID(), 'of no book'));
    return new StreamableFile(this.download);
  }
  @Post('sent') async sent(@Res() reply: FastifyReply) {
    await this.loans.insert(new Loan(randomUUID(), 'of no book'));
    await reply.send(this.download);
  }
}

async function start() {
  const basePath = tempFolder({ '.staging/other': '' });
  const { app } = await startLibrary({
    imports: [
      HttpApiModule,
      AuditingModule,
      replaceService(AuditStore, Records),
      BlobStoringModule.forRoot({
        provider: new FileSystemBlobProvider({ basePath }),
        maxSize: 100,
      }),
    ],
    controllers: [FilesController],
  });
  await app.listen(0, '127.0.0.1');
  const origin = await app.getUrl();
  /** Sends the start of an upload that never ends. */
  const upload = (path: string, size: number) => {
    const headers = { 'content-type': 'application/octet-stream' };
    const call = request(origin + path, { method: 'PUT', headers }).on('error', () => undefined);
    afterTest(() => call.destroy());
    call.write(Buffer.alloc(size));
    return call;
  };
  return { app, upload, staged: () => readdirSync(join(basePath, '.staging')).length - 1 };
}

describe('streams over HTTP', () => {
  it('leave nothing behind, and count as no server error, when the client hangs up', async () => {
    const { app, upload, staged } = await start();
    const call = upload('/file', 10);
    await until(staged);
    call.destroy();
    const record = await until(() => (app.get(AuditStore) as Records).all[0]);
    expect([record.httpStatusCode, staged(), await app.get(BlobContainer).exists('file')]).toEqual([
      400,
      0,
      false,
    ]);
  });

  it.each([
    ['/file', 413],
    ['/dropped', 500],
  ])(
    'to %s get their %i, and end the connection, if the rest is not read',
    async (path, status) => {
      const { upload } = await start();
      const [response] = (await once(upload(path, 101), 'response')) as [IncomingMessage];
      expect([response.statusCode, response.headers.connection]).toEqual([status, 'close']);
    },
  );

  it.each(['returned', 'sent'])('are closed if they are %s, but the commit fails', async (path) => {
    const { app } = await start();
    const { statusCode } = await app.inject({ method: 'POST', url: `/${path}` });
    expect([statusCode, app.get(FilesController).download.destroyed]).toEqual([409, true]);
  });
});
