export default async function stopTestServer() {
  await (globalThis as any).stopTestServer();
}
