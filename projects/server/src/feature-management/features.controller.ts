import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../authorization/authorize';
import { PermissionChecker } from '../authorization/permissions';
import { ownValue, storedValue } from '../features/feature-checker';
import { FeatureDefinitions } from '../features/feature-definitions';
import { Localizer } from '../localization/localizer';
import { TENANTS } from '../tenant-management/tenants.controller';
import { FeatureManager } from './feature-manager';
import { describeValueType, FeatureListDto, FeatureQuery, UpdateFeaturesDto } from './feature.dto';

export const MANAGE_HOST_FEATURES = 'FeatureManagement.ManageHostFeatures';

@Authorize()
@Controller('api/feature-management/features')
export class FeaturesController {
  constructor(
    private readonly definitions: FeatureDefinitions,
    private readonly manager: FeatureManager,
    private readonly permissions: PermissionChecker,
    private readonly localizer: Localizer,
  ) {}

  @Get()
  @ApiOkResponse({ type: FeatureListDto })
  async get(@Query() query: FeatureQuery): Promise<FeatureListDto> {
    const tenantId = await this.authorize(query);
    const stored = await this.manager.getStoredForTenant(tenantId);
    const groups = this.definitions.groups.map((group) => ({
      name: group.name,
      displayName: this.text(group.displayName) ?? group.name,
      features: group.all
        .filter(({ isAvailableToHost }) => tenantId || isAvailableToHost)
        .map((feature) => ({
          name: feature.name,
          displayName: this.text(feature.displayName) ?? feature.name,
          description: this.text(feature.description),
          value: ownValue(feature, stored),
          provider:
            storedValue(feature, stored) === null
              ? { name: 'D', key: null }
              : { name: 'T', key: tenantId },
          valueType: describeValueType(feature.valueType),
          depth: feature.ancestors.length,
          parentName: feature.ancestors.at(-1)?.name ?? null,
        })),
    }));
    return { groups: groups.filter(({ features }) => features.length > 0) };
  }

  @Put()
  @ApiNoContentResponse()
  async update(@Query() query: FeatureQuery, @Body() input: UpdateFeaturesDto): Promise<void> {
    const tenantId = await this.authorize(query);
    // A dialog may send every feature. Those that it left at their default go on following it.
    const values = input.features.map(({ name, value = null }): [string, string | null] => {
      const feature = this.definitions.byName.get(name);
      const isCleared = value === '' && feature?.valueType.kind !== 'text';
      return [name, isCleared || value === (feature?.defaultValue ?? '') ? null : value];
    });
    await this.manager.setForTenant(tenantId, Object.fromEntries(values));
  }

  @Delete()
  @ApiNoContentResponse()
  async reset(@Query() query: FeatureQuery): Promise<void> {
    await this.manager.resetForTenant(await this.authorize(query));
  }

  /** Resolves to the id of the tenant that the query names, or to null for the host. */
  private async authorize({ providerKey }: FeatureQuery): Promise<string | null> {
    await this.permissions.check(providerKey ? `${TENANTS}.ManageFeatures` : MANAGE_HOST_FEATURES);
    return providerKey || null;
  }

  private text(key: string | undefined): string | null {
    return key ? (this.localizer.find(key) ?? key) : null;
  }
}
