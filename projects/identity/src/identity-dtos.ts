import { ExtensibleObject } from '@pergola/core';

/** A user. It is saved only while its `concurrencyStamp` is current, as are roles and units. */
export interface IdentityUserDto extends ExtensibleObject {
  id: string;
  concurrencyStamp: string;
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

/** A role. New users get the default ones, and a static one cannot be renamed or deleted. */
export interface IdentityRoleDto extends ExtensibleObject {
  id: string;
  concurrencyStamp: string;
  name: string;
  isDefault: boolean;
  isPublic: boolean;
  isStatic: boolean;
}

/** A unit in the tree of an organization. */
export interface OrganizationUnitDto extends ExtensibleObject {
  id: string;
  concurrencyStamp: string;
  parentId?: string | null;
  /** Its place in the tree, such as `00001.00042`. */
  code: string;
  displayName: string;
}

/** A sign-in or another event of an account. */
export interface IdentitySecurityLogDto extends ExtensibleObject {
  id: string;
  creationTime: string;
  action: string;
  userName?: string | null;
  clientIpAddress?: string | null;
  browserInfo?: string | null;
}
