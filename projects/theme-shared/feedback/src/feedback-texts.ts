import { CultureTexts } from '@pergola/core';

/** The texts of toasts and dialogs. The translations are model-made. */
export const FEEDBACK_TEXTS: CultureTexts[] = [
  {
    culture: 'en',
    fallback: true,
    resources: [
      {
        resourceName: 'Pergola',
        texts: {
          Notifications: 'Notifications',
          Unsaved: 'Discard your changes?',
          'Unsaved:Detail': 'What you have entered is not saved.',
          'Unsaved:Discard': 'Discard',
          'Unsaved:Keep': 'Keep editing',
        },
      },
    ],
  },
  {
    culture: 'ar',
    fallback: true,
    resources: [
      {
        resourceName: 'Pergola',
        texts: {
          Notifications: 'الإشعارات',
          Unsaved: 'هل تريد تجاهل التغييرات؟',
          'Unsaved:Detail': 'ما أدخلته لم يُحفظ.',
          'Unsaved:Discard': 'تجاهل',
          'Unsaved:Keep': 'متابعة التعديل',
        },
      },
    ],
  },
  {
    culture: 'de',
    fallback: true,
    resources: [
      {
        resourceName: 'Pergola',
        texts: {
          Notifications: 'Benachrichtigungen',
          Unsaved: 'Änderungen verwerfen?',
          'Unsaved:Detail': 'Ihre Eingaben sind nicht gespeichert.',
          'Unsaved:Discard': 'Verwerfen',
          'Unsaved:Keep': 'Weiter bearbeiten',
        },
      },
    ],
  },
  {
    culture: 'tr',
    fallback: true,
    resources: [
      {
        resourceName: 'Pergola',
        texts: {
          Notifications: 'Bildirimler',
          Unsaved: 'Değişiklikler silinsin mi?',
          'Unsaved:Detail': 'Girdikleriniz kaydedilmedi.',
          'Unsaved:Discard': 'Sil',
          'Unsaved:Keep': 'Düzenlemeye devam et',
        },
      },
    ],
  },
  {
    culture: 'zh-Hans',
    fallback: true,
    resources: [
      {
        resourceName: 'Pergola',
        texts: {
          Notifications: '通知',
          Unsaved: '要放弃更改吗？',
          'Unsaved:Detail': '您输入的内容尚未保存。',
          'Unsaved:Discard': '放弃',
          'Unsaved:Keep': '继续编辑',
        },
      },
    ],
  },
];
