import { useEffect, useState } from 'preact/hooks';

/** The answer to a question that takes a moment, asked again whenever `key` changes. */
export function useAnswer<Answer>(ask: () => Promise<Answer>, key?: unknown): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    void ask().then((value) => isWanted && setAnswer(value));
    return () => {
      isWanted = false;
    };
  }, [key]);
  return answer;
}
