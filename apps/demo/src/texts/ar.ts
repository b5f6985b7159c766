import type { ResourceTexts } from '@pergola/core';

// Model-made translation.
export const texts: ResourceTexts[] = [
  {
    resourceName: 'Sample',
    texts: {
      Home: 'الرئيسية',
      'Home:Title': 'هيكل واحد ووحدات كثيرة',
      'Home:Lead':
        'تضيف وحدات الميزات قائمة هذا التطبيق وصفحاته، وتحدد السمة مظهرها. تعرض كل صفحة نقطة توسعة حية بجانب شيفرتها.',
      'SignIn:Lead': 'اختر حسابًا تجريبيًا.',
      Greeting: 'مرحبًا من {0}!',
      Shell: 'الهيكل',
      'Shell:Lead': 'غيّر كل ما حول الصفحة دون المساس بالسمة.',
      Menu: 'القائمة',
      NavItems: 'عناصر الشريط',
      UserMenu: 'قائمة المستخدم',
      Alerts: 'التنبيهات',
      Replacement: 'الاستبدال',
      Layouts: 'التخطيطات والأنماط',
      Pages: 'الصفحات',
      'Pages:Lead': 'اكتب الصفحة مرة واحدة لأي سمة ومستخدم ولغة.',
      PageParts: 'أجزاء الصفحة',
      Strategies: 'استراتيجيات العرض',
      Permissions: 'الصلاحيات',
      Languages: 'اللغات',
      Gallery: 'المكونات',
      'Gallery:Lead': 'كل ما تحتاجه صفحة الأعمال، بسمة موحدة وسهولة وصول.',
      Feedback: 'الإشعارات',
      Dialogs: 'مربعات الحوار',
      Forms: 'النماذج',
      Tables: 'الجداول',
      Charts: 'المخططات',
      Extensible: 'صفحات قابلة للتوسعة',
      Errors: 'أخطاء HTTP',
      Settings: 'الإعدادات',
    },
  },
];
