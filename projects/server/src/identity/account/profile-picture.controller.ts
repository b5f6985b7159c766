import { Controller, Delete, Get, Param, Put, Res, StreamableFile } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { Authorize } from '../../authorization/authorize';
import { CurrentUser } from '../../current-user/current-user';
import { UnitOfWork } from '../../data/unit-of-work/decorator';
import { BusinessError, PergolaError } from '../../errors/errors';
import { Upload } from '../../http/upload';
import type { UploadedContent } from '../../http/uploaded-content';
import { RESOURCE } from '../identity-errors';
import { IdentityUserManager } from '../users/user-manager';
import { MAX_PICTURE_SIZE, pictureType, ProfilePictures } from './profile-pictures';

@UnitOfWork({ isTransactional: false })
@Authorize()
@Controller('api/account/profile-picture')
export class ProfilePictureController {
  constructor(
    private readonly pictures: ProfilePictures,
    private readonly users: IdentityUserManager,
    private readonly caller: CurrentUser,
  ) {}

  @Get(':userId')
  @ApiOkResponse({ content: { 'image/*': { schema: { type: 'string', format: 'binary' } } } })
  @ApiNoContentResponse({ description: 'The user has no picture.' })
  async get(
    @Param('userId') userId: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile | null> {
    const bytes = await this.pictures.getAllBytesOrNull((await this.users.get(userId)).id);
    reply.header('cache-control', 'private, no-cache');
    if (!bytes) return null;
    const etag = `"${createHash('sha256').update(bytes).digest('base64url')}"`;
    reply.headers({ etag, 'x-content-type-options': 'nosniff' });
    return new StreamableFile(bytes, { type: pictureType(bytes) ?? 'application/octet-stream' });
  }

  @Put()
  @ApiNoContentResponse()
  async set(@Upload() { content }: UploadedContent): Promise<void> {
    const bytes = await readPicture(content);
    if (!pictureType(bytes)) throw new BusinessError(`${RESOURCE}:InvalidPicture`, { status: 415 });
    await this.pictures.save(this.caller.getId(), bytes, { overrideExisting: true });
  }

  @Delete()
  @ApiNoContentResponse()
  async delete(): Promise<void> {
    await this.pictures.delete(this.caller.getId());
  }
}

async function readPicture(content: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Destroying the request would close the connection that a refusal has to travel on.
  for await (const chunk of content.iterator({ destroyOnReturn: false })) {
    size += (chunk as Buffer).length;
    if (size > MAX_PICTURE_SIZE)
      throw new PergolaError('Pergola:BlobTooLarge', { limit: MAX_PICTURE_SIZE });
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}
