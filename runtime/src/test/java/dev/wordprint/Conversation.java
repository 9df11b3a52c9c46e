package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A repair in which the speaker answers each question, until it ends in the right CID. */
record Conversation(List<Question> questions, Repair<Cid> repair) {
  static Conversation about(CidWords codec, String heard, Cid truth) {
    return about(codec, heard, truth, word -> word);
  }

  static Conversation about(
      CidWords codec, String heard, Cid truth, UnaryOperator<String> writing) {
    List<String> said = codec.encodeToList(truth);
    List<Question> questions = new ArrayList<>();
    Map<Integer, String> answers = new HashMap<>();
    while (true) {
      try {
        Repair<Cid> repair = codec.repair(heard, answers);
        assertThat(repair.value()).as(heard).isEqualTo(truth);
        return new Conversation(questions, repair);
      } catch (DecodeException e) {
        Question question = e.question().orElseThrow(() -> new AssertionError(heard, e));
        questions.add(question);
        assertThat(question.places()).as(heard).hasSizeBetween(1, 3).isSorted();
        assertThat(question.reading()).as(heard).hasSameSizeAs(said);
        assertThat(questions).as(heard).hasSizeLessThan(said.size());
        question.places().forEach(place -> answers.put(place, writing.apply(said.get(place - 1))));
      }
    }
  }

  int words() {
    return questions.stream().mapToInt(question -> question.places().size()).sum();
  }
}
