/** Encodes frames in the browser, for a machine with no ffmpeg. */
import {
  canEncodeVideo,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  WebMOutputFormat,
  type StreamTargetChunk,
} from 'mediabunny';

export interface Encoding {
  format: 'mp4' | 'webm';
  fps: number;
  bitsPerPixel: number;
}

const base64Of = (bytes: Uint8Array): string =>
  btoa(
    Array.from({ length: Math.ceil(bytes.length / 8192) }, (_, at) =>
      String.fromCharCode(...bytes.subarray(at * 8192, (at + 1) * 8192)),
    ).join(''),
  );

export class Encoder {
  #output?: Output;
  #source?: CanvasSource;
  #canvas?: OffscreenCanvas;
  #count = 0;

  constructor(
    private readonly plan: Encoding,
    private readonly write: (base64: string, position: number) => Promise<void>,
  ) {}

  async add(base64: string): Promise<void> {
    const image = await createImageBitmap(await (await fetch(`data:;base64,${base64}`)).blob());
    if (!this.#output) await this.#start(image);
    const context = this.#canvas!.getContext('2d', { alpha: false })!;
    // The first drawing fills the row and column that make an odd size even.
    context.drawImage(image, 0, 0, this.#canvas!.width, this.#canvas!.height);
    context.drawImage(image, 0, 0);
    image.close();
    await this.#source!.add(this.#count++ / this.plan.fps, 1 / this.plan.fps);
  }

  async finish(): Promise<void> {
    await this.#output!.finalize();
  }

  async #start(image: ImageBitmap): Promise<void> {
    const { format, fps, bitsPerPixel } = this.plan;
    const [width, height] = [image.width, image.height].map((size) => size + (size % 2));
    const codec = format === 'mp4' ? 'avc' : 'vp9';
    if (!(await canEncodeVideo(codec, { width, height })))
      throw new Error(`This browser cannot encode ${format} at this size`);
    const stream = new WritableStream<StreamTargetChunk>({
      write: ({ data, position }) => this.write(base64Of(data), position),
    });
    this.#output = new Output({
      format: format === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(),
      target: new StreamTarget(stream, { chunked: true, chunkSize: 2 ** 20 }),
    });
    this.#canvas = new OffscreenCanvas(width, height);
    this.#source = new CanvasSource(this.#canvas, {
      codec,
      bitrate: Math.round(Math.max(width * height * fps * bitsPerPixel, 500_000)),
    });
    this.#output.addVideoTrack(this.#source, { frameRate: fps });
    await this.#output.start();
  }
}
