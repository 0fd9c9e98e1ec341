import type { News } from '../../../link/protocol';

/** One connected page. */
export interface Client {
  readonly address: string;
  tell(news: News): void;
}
