import { CultureTexts } from '@pergola/core';

/** The texts of the idle timeout. The translations are model-made. */
export const CONFIG_TEXTS: CultureTexts[] = [
  {
    culture: 'en',
    fallback: true,
    resources: [
      {
        resourceName: 'Pergola',
        texts: {
          Idle: 'Are you still there?',
          'Idle:Detail': 'Without input, you will be signed out within a minute.',
          'Idle:Stay': 'Stay signed in',
          'Idle:SignedOut': 'You were signed out after a time without input.',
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
          Idle: 'هل ما زلت هنا؟',
          'Idle:Detail': 'سيتم تسجيل خروجك خلال دقيقة إن لم تتفاعل.',
          'Idle:Stay': 'البقاء متصلًا',
          'Idle:SignedOut': 'تم تسجيل خروجك بعد مدة دون تفاعل.',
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
          Idle: 'Sind Sie noch da?',
          'Idle:Detail': 'Ohne Eingabe werden Sie binnen einer Minute abgemeldet.',
          'Idle:Stay': 'Angemeldet bleiben',
          'Idle:SignedOut': 'Sie wurden nach längerer Zeit ohne Eingabe abgemeldet.',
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
          Idle: 'Hâlâ orada mısınız?',
          'Idle:Detail': 'İşlem yapmazsanız bir dakika içinde oturumunuz kapanacak.',
          'Idle:Stay': 'Oturumu açık tut',
          'Idle:SignedOut': 'Bir süre işlem yapılmadığı için oturumunuz kapatıldı.',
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
          Idle: '您还在吗？',
          'Idle:Detail': '如果没有操作，您将在一分钟内退出登录。',
          'Idle:Stay': '保持登录',
          'Idle:SignedOut': '由于长时间没有操作，您已退出登录。',
        },
      },
    ],
  },
];
