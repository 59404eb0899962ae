/** Runs in the page before the app does. It notes uncaught errors, and keeps what the app saves. */
function probe() {
  const noted = (window.noted = { errors: [], saved: [] });
  addEventListener('error', ({ message }) => noted.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => noted.errors.push(String(reason)));
  // MiniBrowser asks where to save in a window that WebDriver cannot reach.
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => noted.saved.push({ name: this.download, base64: reader.result.split('base64,')[1] });
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
}

/** The probe is put in the page itself, since plain WebDriver cannot run a script ahead of it. */
export const withProbe = (html: string): string => html.replace('<head>', () => `<head><script>(${probe})()</script>`);
