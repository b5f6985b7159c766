import {
  Body,
  Controller,
  Delete,
  Get,
  Header,
  Param,
  Post,
  Query,
  StreamableFile,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '@pergola/server/authorization';
import { UnitOfWork } from '@pergola/server/data';
import contentDisposition from 'content-disposition';
import { Readable } from 'node:stream';
import type { Attachment } from './attachment';
import { AttachmentDto, AttachmentListDto, UploadQuery } from './attachment.dto';
import { AttachmentService } from './attachment.service';

const BINARY = 'application/octet-stream';

/** The routes of an order's attachments. */
@Authorize('Orders')
@Controller('api/app/orders/:orderId/attachments')
export class AttachmentsController {
  constructor(private readonly attachments: AttachmentService) {}

  @Get()
  @ApiOkResponse({ type: AttachmentListDto })
  async getList(@Param('orderId') orderId: string): Promise<AttachmentListDto> {
    return { items: (await this.attachments.getList(orderId)).map(toDto) };
  }

  @Post()
  @Authorize('Orders.Update')
  // A transaction would stay open for as long as the client takes to send the file.
  @UnitOfWork({ isTransactional: false })
  @ApiConsumes(BINARY)
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @ApiOkResponse({ type: AttachmentDto })
  async upload(
    @Param('orderId') orderId: string,
    @Query() { fileName }: UploadQuery,
    @Body() content: unknown,
  ): Promise<AttachmentDto> {
    if (!(content instanceof Readable)) {
      throw new UnsupportedMediaTypeException(`Send the file as ${BINARY}.`);
    }
    return toDto(await this.attachments.add(orderId, fileName, content));
  }

  @Get(':id')
  @Header('x-content-type-options', 'nosniff')
  async download(
    @Param('orderId') orderId: string,
    @Param('id') id: string,
  ): Promise<StreamableFile> {
    const { attachment, content } = await this.attachments.open(orderId, id);
    const { fileName, size } = attachment;
    const disposition = contentDisposition(fileName, {
      fallback: fileName.replace(/[^ -~]/g, '_'),
    });
    return new StreamableFile(content, { type: BINARY, disposition, length: size });
  }

  @Delete(':id')
  @Authorize('Orders.Update')
  @ApiNoContentResponse()
  delete(@Param('orderId') orderId: string, @Param('id') id: string): Promise<void> {
    return this.attachments.delete(orderId, id);
  }
}

function toDto({ id, fileName, size, creationTime }: Attachment): AttachmentDto {
  return { id, fileName, size, creationTime: creationTime.toISOString() };
}
