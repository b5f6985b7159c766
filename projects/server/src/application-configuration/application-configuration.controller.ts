import { Controller, Get, Header, Query, Res } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { AllowAnonymous } from '../authorization/authorize';
import { normalizeCulture } from '../localization/cultures';
import { Localizer } from '../localization/localizer';
import { issueAntiForgeryToken } from './anti-forgery';
import { ApplicationConfiguration } from './application-configuration';
import { ApplicationConfigurationDto, ApplicationLocalizationDto } from './configuration.dto';
import { describeCulture } from './culture-info';

class ConfigurationQuery extends createZodDto(
  z.object({ includeLocalizationResources: z.stringbool().default(true) }),
) {}

class LocalizationQuery extends createZodDto(
  z.object({
    cultureName: z.string().refine(normalizeCulture, 'Expected a culture name such as en-GB'),
    onlyDynamics: z.stringbool().default(false),
  }),
) {}

@AllowAnonymous()
@Controller('api/abp')
export class ApplicationConfigurationController {
  constructor(
    private readonly configuration: ApplicationConfiguration,
    private readonly localizer: Localizer,
  ) {}

  @Get('application-configuration')
  @Header('cache-control', 'no-store')
  @ApiOkResponse({ type: ApplicationConfigurationDto })
  getConfiguration(
    @Query() query: ConfigurationQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    issueAntiForgeryToken(reply);
    return this.configuration.get(query);
  }

  @Get('application-localization')
  @ApiOkResponse({ type: ApplicationLocalizationDto })
  getLocalization(@Query() query: LocalizationQuery): object {
    return this.localizer.change(query.cultureName, () => {
      const resources = this.localizer.getResources();
      // Every text comes from a file; none is added at run time.
      if (query.onlyDynamics) for (const resource of Object.values(resources)) resource.texts = {};
      return { resources, currentCulture: describeCulture(this.localizer.culture) };
    });
  }
}
