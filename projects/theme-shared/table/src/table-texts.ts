import { CultureTexts } from '@pergola/core';

/** The texts of tables. The translations are model-made. */
export const TABLE_TEXTS: CultureTexts[] = [
  {
    culture: 'en',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpUi',
        texts: {
          NoDataAvailableInDatatable: 'Nothing to show',
          ErrorLoadingDatatable: 'The list could not be loaded.',
        },
      },
      {
        resourceName: 'Pergola',
        texts: {
          'Table:Range': '{0}–{1} of {2}',
          'Table:Selected': '{0} selected',
          'Table:PageSize': 'Rows per page',
          'Table:Pages': 'Pages',
          'Table:Page': 'Page {0}',
          'Table:Previous': 'Previous page',
          'Table:Next': 'Next page',
          'Table:SelectRow': 'Select row',
          'Table:SelectAll': 'Select all rows',
        },
      },
    ],
  },
  {
    culture: 'ar',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpUi',
        texts: {
          NoDataAvailableInDatatable: 'لا يوجد ما يُعرض',
          ErrorLoadingDatatable: 'تعذّر تحميل القائمة.',
        },
      },
      {
        resourceName: 'Pergola',
        texts: {
          'Table:Range': '{0}–{1} من {2}',
          'Table:Selected': 'المحدد: {0}',
          'Table:PageSize': 'الصفوف في الصفحة',
          'Table:Pages': 'الصفحات',
          'Table:Page': 'الصفحة {0}',
          'Table:Previous': 'الصفحة السابقة',
          'Table:Next': 'الصفحة التالية',
          'Table:SelectRow': 'تحديد الصف',
          'Table:SelectAll': 'تحديد كل الصفوف',
        },
      },
    ],
  },
  {
    culture: 'de',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpUi',
        texts: {
          NoDataAvailableInDatatable: 'Keine Einträge',
          ErrorLoadingDatatable: 'Die Liste konnte nicht geladen werden.',
        },
      },
      {
        resourceName: 'Pergola',
        texts: {
          'Table:Range': '{0}–{1} von {2}',
          'Table:Selected': '{0} ausgewählt',
          'Table:PageSize': 'Zeilen pro Seite',
          'Table:Pages': 'Seiten',
          'Table:Page': 'Seite {0}',
          'Table:Previous': 'Vorherige Seite',
          'Table:Next': 'Nächste Seite',
          'Table:SelectRow': 'Zeile auswählen',
          'Table:SelectAll': 'Alle Zeilen auswählen',
        },
      },
    ],
  },
  {
    culture: 'tr',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpUi',
        texts: {
          NoDataAvailableInDatatable: 'Gösterilecek kayıt yok',
          ErrorLoadingDatatable: 'Liste yüklenemedi.',
        },
      },
      {
        resourceName: 'Pergola',
        texts: {
          'Table:Range': '{0}–{1} / {2}',
          'Table:Selected': '{0} seçili',
          'Table:PageSize': 'Sayfa başına satır',
          'Table:Pages': 'Sayfalar',
          'Table:Page': 'Sayfa {0}',
          'Table:Previous': 'Önceki sayfa',
          'Table:Next': 'Sonraki sayfa',
          'Table:SelectRow': 'Satırı seç',
          'Table:SelectAll': 'Tüm satırları seç',
        },
      },
    ],
  },
  {
    culture: 'zh-Hans',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpUi',
        texts: {
          NoDataAvailableInDatatable: '没有可显示的内容',
          ErrorLoadingDatatable: '无法加载列表。',
        },
      },
      {
        resourceName: 'Pergola',
        texts: {
          'Table:Range': '第 {0}–{1} 条，共 {2} 条',
          'Table:Selected': '已选 {0} 条',
          'Table:PageSize': '每页行数',
          'Table:Pages': '分页',
          'Table:Page': '第 {0} 页',
          'Table:Previous': '上一页',
          'Table:Next': '下一页',
          'Table:SelectRow': '选择此行',
          'Table:SelectAll': '选择所有行',
        },
      },
    ],
  },
];
