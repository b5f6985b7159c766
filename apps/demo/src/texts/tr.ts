import type { ResourceTexts } from '@pergola/core';

// Model-made translation.
export const texts: ResourceTexts[] = [
  {
    resourceName: 'Sample',
    texts: {
      Home: 'Ana sayfa',
      'Home:Title': 'Tek kabuk, birçok modül',
      'Home:Lead':
        'Bu uygulamanın menüsünü ve sayfalarını özellik modülleri sağlar, görünümü tema belirler. Her sayfa bir genişletme noktasını koduyla birlikte canlı gösterir.',
      'SignIn:Lead': 'Bir örnek hesap seçin.',
      Greeting: '{0} size merhaba diyor!',
      Shell: 'Kabuk',
      'Shell:Lead': 'Temaya dokunmadan sayfanın çevresindeki her şeyi değiştirin.',
      Menu: 'Menü',
      NavItems: 'Üst çubuk öğeleri',
      UserMenu: 'Kullanıcı menüsü',
      Alerts: 'Uyarılar',
      Replacement: 'Değiştirme',
      Layouts: 'Yerleşimler ve stiller',
      Pages: 'Sayfalar',
      'Pages:Lead': 'Sayfayı bir kez yazın; her tema, kullanıcı ve dilde çalışsın.',
      PageParts: 'Sayfa bölümleri',
      Strategies: 'İşleme stratejileri',
      Permissions: 'İzinler',
      Languages: 'Diller',
      Gallery: 'Bileşenler',
      'Gallery:Lead': 'Bir iş sayfasının ihtiyaç duyduğu her şey, temalı ve erişilebilir.',
      Feedback: 'Geri bildirim',
      Dialogs: 'İletişim kutuları',
      Forms: 'Formlar',
      Tables: 'Tablolar',
      Charts: 'Grafikler',
      Extensible: 'Genişletilebilir sayfalar',
      Errors: 'HTTP hataları',
      Settings: 'Ayarlar',
    },
  },
];
