/** Loaded only when a preview is first shown. The legacy build asks nothing of the browser that is very new. */
import { getDocument, GlobalWorkerOptions, TextLayer, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import PdfWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

GlobalWorkerOptions.workerPort = new PdfWorker();

export interface PdfPages {
  count: number;
  /** Of each page, in points. */
  width: number;
  height: number;
  /** The headings of the contents, with their pages counted from 1. */
  headings: { text: string; page: number }[];
  /** A page at `scale` pixels to the point: its picture, and over it its text, to select and to read aloud. */
  draw(number: number, scale: number): Promise<HTMLElement[]>;
  close(): Promise<void>;
}

async function headingsOf(pdf: PDFDocumentProxy): Promise<PdfPages['headings']> {
  const outline = (await pdf.getOutline()) ?? [];
  const entries = outline.flatMap((chapter) => [chapter, ...(chapter.items as typeof outline)]);
  return Promise.all(
    entries.map(async ({ title, dest }) => {
      const target = typeof dest === 'string' ? await pdf.getDestination(dest) : dest;
      return { text: title, page: target ? 1 + (await pdf.getPageIndex(target[0])) : 1 };
    }),
  );
}

export async function openPdf(bytes: Uint8Array): Promise<PdfPages> {
  // The worker takes over the memory that it is given.
  const pdf = await getDocument({ data: bytes.slice(), isEvalSupported: false, useWasm: false }).promise;
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  return {
    ...{ count: pdf.numPages, width, height, headings: await headingsOf(pdf) },
    async draw(number, scale) {
      const page = await pdf.getPage(number);
      const viewport = page.getViewport({ scale: scale * Math.max(devicePixelRatio, 1.5) });
      const [canvas, container] = [document.createElement('canvas'), document.createElement('div')];
      [canvas.width, canvas.height] = [viewport.width, viewport.height];
      await page.render({ canvas, viewport }).promise;
      container.style.setProperty('--total-scale-factor', String(scale));
      const textContentSource = await page.getTextContent();
      await new TextLayer({ textContentSource, container, viewport: page.getViewport({ scale }) }).render();
      return [canvas, container];
    },
    close: () => pdf.destroy(),
  };
}
