import { containing, expect, test } from './support/test';

test('each kind of page error is noticed, so that it would fail a flow', async ({ tab }) => {
  await tab.open('/');
  await tab.run(async () => {
    const script = document.createElement('script');
    script.text = `
      console.error('Sample log');
      Promise.reject(new Error('Sample rejection'));
      throw new Error('Sample exception');`;
    document.head.append(script);
    await fetch('/api/sample-request');
  });
  const errors: string[] = [];
  const allErrors = async () => (errors.push(...(await tab.takeErrors())), errors);
  const kinds = ['Sample log', 'Sample rejection', 'Sample exception', '404'];
  await expect.poll(allErrors).toEqual(expect.arrayContaining(kinds.map(containing)));
});
