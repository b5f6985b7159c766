import { signal } from '@angular/core';

export interface PermissionDto {
  name: string;
  displayName: string;
  parentName?: string | null;
  isGranted: boolean;
  isEditable?: boolean;
  grantedProviders: { providerName: string; providerKey: string }[];
}

export interface PermissionGroupDto {
  name: string;
  displayName: string;
  permissions: PermissionDto[];
}

/** The ticks of the permission dialog. Granting takes the parents along, and revoking the children. */
export class PermissionTree {
  private readonly byName: Map<string, PermissionDto>;
  private readonly granted;

  constructor(
    readonly groups: readonly PermissionGroupDto[],
    private readonly providerName: string,
  ) {
    const all = groups.flatMap((group) => group.permissions);
    this.byName = new Map(all.map((permission) => [permission.name, permission]));
    this.granted = signal<ReadonlySet<PermissionDto>>(new Set(all.filter((p) => p.isGranted)));
  }

  isGranted(permission: PermissionDto): boolean {
    return this.granted().has(permission);
  }

  /** The roles, or other holders, that a grant comes from. */
  inheritedFrom({ grantedProviders }: PermissionDto): string[] {
    return grantedProviders
      .filter((p) => p.providerName !== this.providerName)
      .map((p) => p.providerKey);
  }

  isLocked(permission: PermissionDto): boolean {
    return permission.isEditable === false || this.inheritedFrom(permission).length > 0;
  }

  /** A permission and then its ancestors. */
  lineage(permission: PermissionDto): PermissionDto[] {
    const chain = new Set([permission]);
    for (const { parentName } of chain) {
      const parent = this.byName.get(parentName ?? '');
      if (parent) chain.add(parent);
    }
    return [...chain];
  }

  set(permissions: readonly PermissionDto[], grant: boolean): void {
    const chosen = permissions.filter((permission) => !this.isLocked(permission));
    const affected = grant
      ? chosen.flatMap((permission) => this.lineage(permission))
      : [...this.byName.values()].filter((p) =>
          this.lineage(p).some((above) => chosen.includes(above)),
        );
    const granted = new Set(this.granted());
    for (const permission of affected.filter((p) => !this.isLocked(p))) {
      if (grant) granted.add(permission);
      else granted.delete(permission);
    }
    this.granted.set(granted);
  }

  /** The state of a box that stands for several permissions. Those that cannot be ticked do not count. */
  summary(permissions: readonly PermissionDto[]): { all: boolean; some: boolean; locked: boolean } {
    const open = permissions.filter((permission) => !this.isLocked(permission));
    const counted = open.length ? open : permissions;
    const count = counted.filter((permission) => this.isGranted(permission)).length;
    return {
      all: count > 0 && count === counted.length,
      some: count > 0 && count < counted.length,
      locked: !open.length,
    };
  }

  /** The groups with only the permissions that match, and their ancestors. */
  search(text: string, culture: string): PermissionGroupDto[] {
    const fold = (label: string) =>
      label.toLocaleLowerCase(culture).normalize('NFD').replace(/\p{M}/gu, '');
    const matches = ({ displayName }: { displayName: string }) =>
      fold(displayName).includes(fold(text.trim()));
    return this.groups
      .map((group) => {
        const found = group.permissions.filter(
          (p) => matches(group) || this.lineage(p).some(matches),
        );
        const shown = new Set(found.flatMap((permission) => this.lineage(permission)));
        return { ...group, permissions: group.permissions.filter((p) => shown.has(p)) };
      })
      .filter((group) => group.permissions.length);
  }

  changes(): { name: string; isGranted: boolean }[] {
    return [...this.byName.values()]
      .filter((permission) => this.isGranted(permission) !== permission.isGranted)
      .map(({ name, isGranted }) => ({ name, isGranted: !isGranted }));
  }
}
