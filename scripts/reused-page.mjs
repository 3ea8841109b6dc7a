// Has the test runner's Playwright launcher keep its one page. Opening a window costs Firefox more than many test files do.

export function withReusedPage(launcher) {
  let session;
  const openPage = launcher.createNewPage.bind(launcher);
  launcher.createNewPage = async (browser) => {
    session ??= await openPage(browser);
    return session;
  };
  launcher.stopSession = async (id) => {
    const page = session.playwrightPage;
    await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await page.goto('about:blank');
    launcher.activePages.delete(id);
    return {};
  };
  return launcher;
}
