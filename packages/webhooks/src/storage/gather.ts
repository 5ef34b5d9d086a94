import { nextTurn } from "@sig/bus/internal";

/**
 * Answers all the questions of one turn of the event loop with one call of `ask`. That call begins after they were put, so
 * no answer is older than its question.
 */
export function gather<Question, Answer>(
  ask: (questions: readonly Question[]) => Promise<readonly Answer[]>,
): (question: Question) => Promise<Answer> {
  let round: { readonly questions: Question[]; readonly answers: Promise<readonly Answer[]> } | undefined;

  function begin(): NonNullable<typeof round> {
    const questions: Question[] = [];
    const answers = new Promise<void>((resolve) => nextTurn(resolve)).then(() => {
      round = undefined;
      return ask(questions);
    });
    return { questions, answers };
  }

  return (question) => {
    round ??= begin();
    const index = round.questions.push(question) - 1;
    return round.answers.then((answers) => answers[index] as Answer);
  };
}
