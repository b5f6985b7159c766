import { ExtensibleObject } from '@pergola/core';

/** A record that is saved only if nobody has changed it since it was read. */
export interface IdentityRecord extends ExtensibleObject {
  id: string;
  concurrencyStamp: string;
}

export interface IdentityUserDto extends IdentityRecord {
  userName: string;
  email: string;
  name?: string | null;
  surname?: string | null;
  phoneNumber?: string | null;
  isActive: boolean;
  lockoutEnabled: boolean;
  lockoutEnd?: string | null;
  creationTime: string;
}

export interface IdentityRoleDto extends IdentityRecord {
  name: string;
  isDefault: boolean;
  isPublic: boolean;
  isStatic: boolean;
}

export interface OrganizationUnitDto extends IdentityRecord {
  parentId?: string | null;
  /** Its place in the tree, such as `00001.00042`. */
  code: string;
  displayName: string;
}

export interface IdentitySecurityLogDto extends ExtensibleObject {
  id: string;
  creationTime: string;
  action: string;
  userName?: string | null;
  clientIpAddress?: string | null;
  browserInfo?: string | null;
}
