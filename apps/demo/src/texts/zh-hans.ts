import type { ResourceTexts } from '@pergola/core';

// Model-made translation.
export const texts: ResourceTexts[] = [
  {
    resourceName: 'Sample',
    texts: {
      Home: '首页',
      'Home:Title': '一个外壳，多个模块',
      'Home:Lead':
        '功能模块提供此应用的菜单和页面，主题决定其外观。每个页面都会实时展示一个扩展点及其代码。',
      'SignIn:Lead': '请选择一个示例账户。',
      Greeting: '来自 {0} 的问候！',
      Shell: '外壳',
      'Shell:Lead': '无需改动主题，即可更改页面周围的一切。',
      Menu: '菜单',
      NavItems: '导航栏项目',
      UserMenu: '用户菜单',
      Alerts: '提示',
      Replacement: '组件替换',
      Layouts: '布局与样式',
      Pages: '页面',
      'Pages:Lead': '页面只写一次，适用于任何主题、用户和语言。',
      PageParts: '页面部件',
      Strategies: '渲染策略',
      Permissions: '权限',
      Languages: '语言',
      Gallery: '组件',
      'Gallery:Lead': '业务页面所需的一切，支持主题且无障碍。',
      Feedback: '反馈',
      Dialogs: '对话框',
      Forms: '表单',
      Tables: '表格',
      Charts: '图表',
      Extensible: '可扩展页面',
      Errors: 'HTTP 错误',
      Settings: '设置',
    },
  },
];
