export default { '/api': { target: process.env.SAMPLE_API_URL ?? 'http://127.0.0.1:3000' } };
