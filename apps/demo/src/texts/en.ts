import type { ResourceTexts } from '@pergola/core';

export const texts: ResourceTexts[] = [
  {
    resourceName: 'Sample',
    texts: {
      Home: 'Home',
      'Home:Title': 'One shell, many modules',
      'Home:Lead':
        'Feature modules contribute this app’s menu and pages, and the theme decides how they look. Each page shows an extension point live, beside the code that does it.',
      'SignIn:Lead': 'Choose a sample account.',
      Greeting: 'Hello from {0}!',
      Shell: 'Shell',
      'Shell:Lead': 'Change everything around the page, without touching the theme.',
      Menu: 'Menu',
      NavItems: 'Nav items',
      UserMenu: 'User menu',
      Alerts: 'Alerts',
      Replacement: 'Replacement',
      Layouts: 'Layouts and styles',
      Pages: 'Pages',
      'Pages:Lead': 'Write a page once, for any theme, user and language.',
      PageParts: 'Page parts',
      Strategies: 'Render strategies',
      Permissions: 'Permissions',
      Languages: 'Languages',
      Gallery: 'Components',
      'Gallery:Lead': 'Everything that a business page needs, themed and accessible.',
      Feedback: 'Feedback',
      Dialogs: 'Dialogs',
      Forms: 'Forms',
      Tables: 'Tables',
      Charts: 'Charts',
      Extensible: 'Extensible pages',
      Errors: 'HTTP errors',
      Settings: 'Settings',
    },
  },
];
