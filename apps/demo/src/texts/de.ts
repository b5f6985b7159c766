import type { ResourceTexts } from '@pergola/core';

// Model-made translation.
export const texts: ResourceTexts[] = [
  {
    resourceName: 'Sample',
    texts: {
      Home: 'Start',
      'Home:Title': 'Eine Shell, viele Module',
      'Home:Lead':
        'Feature-Module liefern Menü und Seiten dieser App, das Theme bestimmt ihr Aussehen. Jede Seite zeigt einen Erweiterungspunkt live neben seinem Code.',
      'SignIn:Lead': 'Wählen Sie ein Beispielkonto.',
      Greeting: 'Hallo von {0}!',
      Shell: 'Shell',
      'Shell:Lead': 'Alles rund um die Seite ändern, ohne das Theme anzufassen.',
      Menu: 'Menü',
      NavItems: 'Kopfleiste',
      UserMenu: 'Benutzermenü',
      Alerts: 'Hinweise',
      Replacement: 'Ersetzen',
      Layouts: 'Layouts und Stile',
      Pages: 'Seiten',
      'Pages:Lead': 'Eine Seite einmal schreiben, für jedes Theme, Konto und jede Sprache.',
      PageParts: 'Seitenteile',
      Strategies: 'Render-Strategien',
      Permissions: 'Berechtigungen',
      Languages: 'Sprachen',
      Gallery: 'Komponenten',
      'Gallery:Lead': 'Alles, was eine Fachseite braucht: gestaltet und barrierefrei.',
      Feedback: 'Rückmeldungen',
      Dialogs: 'Dialoge',
      Forms: 'Formulare',
      Tables: 'Tabellen',
      Charts: 'Diagramme',
      Extensible: 'Erweiterbare Seiten',
      Errors: 'HTTP-Fehler',
      Settings: 'Einstellungen',
    },
  },
];
