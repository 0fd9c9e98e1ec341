/**
 * Wraps a pure function of one or two values that are replaced and never changed, such as poses. While it is given
 * the very same ones, it gives its last answer again.
 */
export function keepingLast<First, Second = void, Answer = unknown>(
  work: (first: First, second: Second) => Answer,
): (first: First, second: Second) => Answer {
  let lastFirst: First | undefined;
  let lastSecond: Second | undefined;
  let answer: Answer | undefined;
  return (first, second) => {
    if (answer === undefined || first !== lastFirst || second !== lastSecond) answer = work(first, second);
    lastFirst = first;
    lastSecond = second;
    return answer;
  };
}
