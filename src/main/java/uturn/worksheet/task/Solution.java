package uturn.worksheet.task;

import java.util.List;
import uturn.model.state.State;

/**
 * What is computed of a task's solution.
 *
 * @param words with mathematics between dollar signs
 * @param formula in TeX, line by line
 * @param states to be drawn
 */
public record Solution(String words, List<String> formula, List<State> states) {}
