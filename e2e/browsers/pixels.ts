/** Runs in the page. For each box of a PNG, or for the whole, counts the pixels that stand out from its corner. */
export async function countInk(base64: string, boxes?: DOMRect[]): Promise<number[]> {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
  await image.decode();
  const size = { width: image.width, height: image.height };
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d');
  context.drawImage(image, 0, 0);
  return (boxes ?? [{ x: 0, y: 0, ...size }]).map(({ x, y, width, height }) => {
    const margin = 8;
    const { data } = context.getImageData(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    let ink = 0;
    for (let at = 0; at < data.length; at += 4) if (Math.abs(data[at] - data[0]) > 20) ink++;
    return ink;
  });
}
